import { expect, test } from 'vitest'
import { classify } from './classify.ts'

// biome-ignore format: one statement a line
const BOTH = {
  read: [
    'select 1', ' (SELECT a FROM t) union (select 2);', 'with a as (select 1) select * from a', 'values (1)',
    "select 'insert; -- f(' as a, count(*) from t where b in (1, 2) and exists (select 1) -- update", 'select /* delete */ updated_at from t',
    'with recursive t(a, b) as (select 1, 2) select * from t', 'select * from (select 1) t(a)', 'select cast(a as decimal(5, 2)) from t',
    'select last_value(a) over (order by b) from t', "select 'it''s'",
  ],
  write: [
    'insert into t values (1)', 'update t set a = 1', 'delete from t', 'truncate t', 'create table t (a int)', 'call p()', 'explain analyze delete from t',
    'with a as (delete from t returning *) select * from a', 'with a as (select 1) update t set b = 1', 'select * from t for update', 'select * from t FOR/**/SHARE',
    'select * into u from t', "select nextval('s')", 'select my_function()', 'select my_function ()', 'select app.lower(a)', 'select * from f(a) as t', 'select a, f(b) as c from t',
    'with a as (select 1) select b, f(c) as d', 'select count(f(a))', "select 'open", 'select /* open', 'lock table t', 'set global a = 1', "commit prepared 'a'", 'xa commit 1',
  ],
  begin: ['BEGIN', 'start transaction read only'],
  end: ['commit', 'rollback', 'commit and chain'],
  savepoint: ['savepoint a', 'rollback to savepoint a', 'release savepoint a'],
  'read,write': ['select 1; delete from t'],
  'setting,setting': ['set a = 1; set b = 2;'],
}
// biome-ignore format: one statement a line
const OWN = {
  postgres: {
    read: ['select $1::numeric(5), "update" from "T"', 'select $a$ ; delete $$ $a$', "select e'\\'; delete from t; --'", 'select /* a /* b */ delete */ 1', 'show timezone', 'select pg_catalog.lower(a)'],
    write: [
      'select pg_advisory_lock(1)', 'select "f"()', 'select distinct on (a) f(b) from t', 'select * from t for no key update', 'copy t to stdout', 'declare c cursor for select 1', 'fetch 1 from c',
      "select 'a\\', f() --'", 'select 1 # f()', 'select $a$ open', "select pg_notify('a', 'b')", 'do $$ begin end $$', 'execute p', 'select a$b$, f(), c$b$', 'select 1 --\rinto t',
    ],
    momentary: ["select currval('s')", 'select last_value from s', 'select * from pg_stat_activity', 'select gen_random_uuid()'],
    setting: ['set search_path to a', "select set_config('app.id', $1, true)", 'reset all', "SET TIME ZONE INTERVAL '+00:00' HOUR TO MINUTE"],
  },
  mysql: {
    read: ['select `update` from `t` # delete', "select 'a\\'; delete from t; --'", 'select @@version, "f("'],
    write: [
      "select get_lock('a', 1)", 'select * from t lock in share mode', 'select next value for s', 'select s.nextval', 'select @a := 1', 'select 1 /*! , f() */', 'select 1 --f()',
      "select 1 into outfile 'a'", 'replace into t values (1)', 'set statement a = 1 for delete from t', 'set @a = f()', 'begin not atomic end', 'select /* /* */ f() /* */', 'reset master',
    ],
    momentary: ['select last_insert_id()', 'select @a', 'show warnings', 'select sql_calc_found_rows * from t'],
    setting: ['use b', 'set names utf8', 'set autocommit = 0'],
  },
}

test.each(['postgres', 'mysql'])('what each statement does in %s', (dialect) => {
  const expected = [BOTH, OWN[dialect]]
    .flatMap(Object.entries)
    .flatMap(([kinds, all]) => all.map((sql) => [sql, kinds]))
  expect(expected.map(([sql]) => [sql, String(classify(sql, dialect).map(({ kind }) => kind))])).toEqual(expected)
})
