create table shows (name varchar(50) primary key, free int not null);
insert into shows values ('Hamlet', 10);
