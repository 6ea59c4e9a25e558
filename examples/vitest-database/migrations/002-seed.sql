insert into orders (cents) select 100 + n % 900 from generate_series(1, 100000) as n;
