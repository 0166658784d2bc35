-- An import looks its employee numbers up while it holds the feed's lock.
CREATE INDEX users_by_listed_number ON users (listed_number);
