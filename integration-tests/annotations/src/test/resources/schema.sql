drop table if exists note;
drop table if exists folder;
create table folder (name varchar(50) primary key);
create table note (text varchar(50) primary key, folder_name varchar(50) references folder (name));
