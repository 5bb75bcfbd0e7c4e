BEGIN TRANSACTION;
CREATE TABLE awards (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    team INTEGER NOT NULL REFERENCES teams ON DELETE CASCADE,
    text TEXT NOT NULL
);
INSERT INTO "awards" VALUES(1,1,'Persistence');
CREATE TABLE extensions (
    team INTEGER NOT NULL REFERENCES teams ON DELETE CASCADE,
    item TEXT NOT NULL,
    until TEXT NOT NULL,
    PRIMARY KEY (team, item)
);
INSERT INTO "extensions" VALUES(1,'report','2030-04-01T12:00:00-04:00');
CREATE TABLE log (id INTEGER PRIMARY KEY AUTOINCREMENT, time REAL NOT NULL, text TEXT NOT NULL);
INSERT INTO "log" VALUES(1,1899089900.0,'Équipe: given the award Persistence.');
CREATE TABLE marks (
    team INTEGER NOT NULL REFERENCES teams ON DELETE CASCADE,
    part TEXT NOT NULL,
    mark REAL NOT NULL,
    PRIMARY KEY (team, part)
);
INSERT INTO "marks" VALUES(1,'summary',1.0);
INSERT INTO "marks" VALUES(1,'method',1.0);
INSERT INTO "marks" VALUES(1,'flow_chart',1.0);
INSERT INTO "marks" VALUES(1,'figure',1.0);
INSERT INTO "marks" VALUES(1,'what_did_not_work',1.0);
INSERT INTO "marks" VALUES(1,'ring_finger',1.0);
INSERT INTO "marks" VALUES(1,'conclusion',1.0);
INSERT INTO "marks" VALUES(1,'references',1.0);
INSERT INTO "marks" VALUES(1,'code_appendix',1.0);
CREATE TABLE members (
    email TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    team INTEGER NOT NULL REFERENCES teams ON DELETE CASCADE,
    secret_hash TEXT NOT NULL UNIQUE
);
INSERT INTO "members" VALUES('a@example.edu','A',1,'6b919dd8514c11b2270860f75568d6a0e64854e348ac34f8ac1e7736f6674bae');
INSERT INTO "members" VALUES('b@example.edu','B',1,'49bf4057e4d54d45ee17c4e42a51ea5f58797684a11009bf9509cecdb3b26ab5');
CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE submissions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    team INTEGER NOT NULL REFERENCES teams,
    email TEXT NOT NULL,
    time REAL NOT NULL,
    shown_at REAL NOT NULL,
    digest TEXT NOT NULL,
    score REAL NOT NULL,
    details TEXT NOT NULL,
    void INTEGER NOT NULL DEFAULT 0,
    UNIQUE (team, digest)
);
INSERT INTO "submissions" VALUES(1,1,'a@example.edu',1899089900.0,1899090000.0,'0',1.0,'{"mean": 1.0, "r": [[1.0, 1.0, 1.0, null, 1.0]], "subjects": ["Subject 1"], "by_subject": [1.0], "interval": null, "checkpoints": {"checkpoint 1": true, "checkpoint 2, first step": true, "checkpoint 2": true}, "source": "simulated data", "warnings": []}',0);
CREATE TABLE teams (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    name_key TEXT NOT NULL UNIQUE,
    time REAL NOT NULL
);
INSERT INTO "teams" VALUES(1,'Équipe','équipe',1899089900.0);
CREATE TABLE uploads (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    team INTEGER NOT NULL REFERENCES teams,
    item TEXT NOT NULL,
    email TEXT NOT NULL,
    time REAL NOT NULL,
    file_name TEXT NOT NULL,
    stored_as TEXT NOT NULL,
    size INTEGER NOT NULL
);
INSERT INTO "uploads" VALUES(1,1,'hand_in','a@example.edu',1899089900.0,'make_predictions.py','dd185ecb90a893fdaa072b90.py',77);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('teams',1);
INSERT INTO "sqlite_sequence" VALUES('awards',1);
INSERT INTO "sqlite_sequence" VALUES('log',1);
INSERT INTO "sqlite_sequence" VALUES('submissions',1);
INSERT INTO "sqlite_sequence" VALUES('uploads',1);
COMMIT;
PRAGMA user_version = 1;
