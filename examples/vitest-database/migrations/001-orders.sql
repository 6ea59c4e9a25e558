create table orders (id serial primary key, cents int not null);
