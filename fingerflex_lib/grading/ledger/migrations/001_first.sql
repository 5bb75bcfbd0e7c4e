-- Times are seconds since 1970. `facts` is JSON, with the fields that events.py gives its kind.
CREATE TABLE events (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    time REAL NOT NULL,
    who TEXT NOT NULL,
    route TEXT NOT NULL,
    kind TEXT NOT NULL,
    facts TEXT NOT NULL
);
CREATE TRIGGER no_update BEFORE UPDATE ON events
    BEGIN SELECT RAISE(ABORT, 'the ledger is only appended to'); END;
CREATE TRIGGER no_delete BEFORE DELETE ON events
    BEGIN SELECT RAISE(ABORT, 'the ledger is only appended to'); END;
-- What the site needs and no mark depends on. Secrets are stored only as hashes.
CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE secrets (student TEXT PRIMARY KEY, hash TEXT NOT NULL UNIQUE);
