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

-- A person at an OpenID provider.
create table provider_identity (
    issuer     varchar(1000) not null,
    subject    varchar(255) not null,
    account_id bigint not null references account (id),
    primary key (issuer, subject)
);
create index provider_identity_by_account on provider_identity (account_id);

-- These two are keyed by digests of a username, an address or a browser's cookie.
create table guess_count (
    digest    varchar(64) primary key,
    failures  integer not null,
    failed_at timestamp with time zone not null
);
create index guess_count_by_time on guess_count (failed_at);

create table trusted_origin (
    digest       varchar(64) primary key,
    signed_in_at timestamp with time zone not null
);
create index trusted_origin_by_time on trusted_origin (signed_in_at);
