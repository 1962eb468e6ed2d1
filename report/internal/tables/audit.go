package tables

import "laudo/engine/audit"

// Audit describes the tables of the audit of a lender's statement.
func Audit(*audit.Result) []Table { return nil }
