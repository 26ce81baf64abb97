-- When extra time last opened a sitting again, and the minutes that had been allowed before.
alter table sitting add column reopened_at timestamp with time zone;
alter table sitting add column minutes_spent integer default 0 not null;
create index sitting_by_assignment on sitting (assignment_id);

create table wrong_codes (
    account_id bigint primary key references account (id) on delete cascade,
    tries      integer not null,
    last_at    timestamp with time zone not null
);
