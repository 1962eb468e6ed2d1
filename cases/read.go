// Package cases turns a case file into checked terms for the engine, and words
// what the engine has to say of them. docs/caso.md describes the file.
//
// Reading computes nothing. Parse gives a Draft; the caller infers what the
// lender's statement reveals, and Complete gives the Case. Read takes those steps in one call.
package cases

import (
	"laudo/engine"
	"laudo/engine/audit"
	"laudo/engine/fault"
)

// Read checks a case file and returns all its faults and warnings, in the order
// of the lines. The Case is nil if any of them is an error.
func Read(src Source) (*Case, fault.List) {
	draft := Parse(src)
	factors, raises := audit.Applied(draft.ToInfer())
	return draft.Complete(factors, raises, engine.Run)
}
