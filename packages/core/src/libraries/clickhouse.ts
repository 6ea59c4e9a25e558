export const isClickHouse = (userAgent: string | undefined) => userAgent?.includes('clickhouse-js/') ?? false

/** Its client makes an id for each query, unless it is given one. */
export const withoutQueryId = (query: string) =>
  query.replace(/(?<=^|&)query_id=[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}(&|$)/, '')
