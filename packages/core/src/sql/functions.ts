// The names that may stand before a bracket in a statement that is replayed. Any other function might write.
import type { Dialect } from './tokens.ts'

const KEYWORDS = `all and any array as between by case cube distinct else escape except exists filter from group grouping having in
  intersect interval is join lateral like limit materialized not offset on only or over partition recursive rollup row rows select
  sets some then union using values when where window with zone`

const COMMON = `abs acos ascii asin atan atan2 avg bit bit_and bit_length bit_or bit_xor cast ceil ceiling char char_length character
  character_length coalesce concat concat_ws cos cot count cume_dist current_date current_time current_timestamp current_user date
  decimal degrees dense_rank exp extract first_value float floor format greatest json_array json_arrayagg json_object json_objectagg
  json_query json_table json_value lag last_value lead least left length ln localtime localtimestamp log log10 lower lpad ltrim max md5
  min mod now nth_value ntile nullif numeric octet_length percent_rank percentile_cont percentile_disc pi position pow power radians rank
  regexp_instr regexp_like regexp_replace regexp_substr repeat replace reverse right round row_number rpad rtrim session_user sign sin
  sqrt stddev stddev_pop stddev_samp substr substring sum tan time timestamp trim upper var_pop var_samp varchar variance version`

const POSTGRES = `age bernoulli bool_and bool_or btrim cardinality cbrt chr clock_timestamp col_description convert_from convert_to corr
  covar_pop covar_samp current_database current_schema current_schemas current_setting date_bin date_part date_trunc daterange decode div
  encode enum_range every format_type generate_series generate_subscripts hashtext ilike initcap int4range int8range isempty isfinite
  justify_days justify_hours justify_interval make_date make_interval make_time make_timestamp make_timestamptz mode num_nonnulls
  num_nulls numrange obj_description overlaps overlay pg_get_constraintdef pg_get_expr pg_get_indexdef pg_sleep pg_table_is_visible
  pg_typeof phraseto_tsquery plainto_tsquery quote_ident quote_literal quote_nullable random regexp_count regexp_match regexp_matches
  regexp_split_to_array regexp_split_to_table repeatable row_to_json setweight sha256 sha512 similarity split_part starts_with
  statement_timestamp string_agg string_to_array string_to_table strpos timestamptz timezone to_char to_date to_hex to_json to_jsonb
  to_number to_regclass to_regtype to_timestamp to_tsquery to_tsvector transaction_timestamp translate trunc ts_headline ts_rank
  ts_rank_cd tsrange tstzrange unaccent unnest varying websearch_to_tsquery width_bucket
  array_agg array_append array_cat array_dims array_fill array_length array_lower array_ndims array_position array_positions
  array_prepend array_remove array_replace array_to_json array_to_string array_upper`

/** Each is there for `json` and for `jsonb`. */
const POSTGRES_JSON = `agg array_elements array_elements_text array_length build_array build_object each each_text extract_path
  extract_path_text insert object object_agg object_keys path_exists path_match path_query path_query_array path_query_first
  populate_record populate_recordset pretty set strip_nulls to_record to_recordset typeof`

const MYSQL = `adddate addtime against any_value bin bin_to_uuid binary columns conv convert convert_tz crc32 curdate curtime database
  date_add date_format date_sub datediff datetime day dayname dayofmonth dayofweek dayofyear div elt field find_in_set from_base64
  from_days from_unixtime group_concat hex hour if ifnull index instr isnull json_contains json_contains_path json_extract json_keys
  json_length json_overlaps json_quote json_search json_type json_unquote json_valid key last_day lcase locate log2 makedate match
  microsecond mid minute month monthname quarter quote rand regexp rlike schema sec_to_time second sha1 sha2 sleep soundex space std
  str_to_date strcmp subdate substring_index subtime sysdate time_format time_to_sec timediff timestampadd timestampdiff to_base64
  to_days truncate ucase unhex unix_timestamp user utc_date utc_time utc_timestamp uuid_to_bin week weekday weekofyear xor year yearweek`

const words = (text: string) => text.split(/\s+/)

const keywords = new Set(words(KEYWORDS))

export const isKeyword = (word: string) => keywords.has(word)

export const HARMLESS: Record<Dialect, Set<string>> = {
  postgres: new Set([
    ...words(`${KEYWORDS} ${COMMON} ${POSTGRES}`),
    ...words(POSTGRES_JSON).flatMap((name) => [`json_${name}`, `jsonb_${name}`]),
  ]),
  mysql: new Set(words(`${KEYWORDS} ${COMMON} ${MYSQL}`)),
}

/** Functions, tables and columns that write nothing, but whose answer holds only for this moment or this connection. */
export const MOMENTARY =
  /^(gen_random_uuid|uuid(_generate_v\d|v\d)?|currval|lastval|last_insert_id|row_count|found_rows|sql_calc_found_rows|connection_id|pg_backend_pid|is_(free|used)_lock|pg_(locks|stat\w+|sequences|cursors|prepared_\w+)|processlist|performance_schema|is_called|last_value|next_not_cached_value|in_transaction|warning_count|error_count)$/
