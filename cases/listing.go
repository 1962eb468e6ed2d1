package cases

import (
	"laudo/cases/internal/listing"
	"laudo/engine/fault"
	"laudo/engine/record"
)

//revive:disable:exported The comments are on the types that these name.

// A file to be read with no case around it.
type (
	TableRequest = listing.Request
	TableOption  = listing.Option
)

//revive:enable:exported

// TableOptions lists the keys that choose how a file is read.
func TableOptions() []TableOption { return listing.Options() }

// ListTable reads one file as a case would, and returns its rows and all the faults. The listing is nil
// if no table was found. With an error among the faults, it holds what could be read, to be mended by hand.
func ListTable(req TableRequest) (*record.Listing, fault.List) { return listing.Read(req) }
