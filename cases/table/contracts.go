package table

import (
	"laudo/cases/internal/inss"
	"laudo/engine/fault"
)

// ReadContracts is ReadAll for a table that has a contract in each row. If it is the INSS's list of a benefit's
// loans, its columns come under the keys of a case, and the warnings say what was assumed or left out.
func ReadContracts(src Source, expected ...string) (*Table, fault.List) {
	return inss.ReadContracts(src.inner(), expected...)
}
