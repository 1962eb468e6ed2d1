package table

import (
	"laudo/cases/internal/inss"
	"laudo/cases/internal/table"
	"laudo/engine/fault"
)

// ReadContracts is ReadAll for a table that has a contract in each row. If it is the INSS's list of a benefit's
// loans, its columns come under the keys of a case, and the warnings say what was assumed or left out.
// Its Data may be as long as SizeLimit allows, and must not have been cut off.
func ReadContracts(src Source, expected ...string) (*Table, fault.List) {
	whole := src.inner()
	whole.Whole = true
	return inss.ReadContracts(whole, expected...)
}

// SizeLimit is the most bytes that ReadContracts takes from a file of that name. A PDF may be a court's whole file.
func SizeLimit(name string) int64 { return table.SizeLimit(name) }
