-- An account with no password has an empty password_hash.

create table account_link (
    digest     varchar(64) primary key,
    account_id bigint not null references account (id),
    -- Null for the operator.
    issuer_id  bigint references account (id),
    expires_at timestamp with time zone not null
);
create index account_link_by_account on account_link (account_id);

-- Who was removed from a course, which keeps their answers.
create table former_member (
    course_id  bigint not null references course (id),
    account_id bigint not null references account (id),
    primary key (course_id, account_id)
);
