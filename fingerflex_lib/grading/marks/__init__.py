"""Points, ranks and flags: functions of the ledger and the rules, which write nothing."""
