package json

import "laudo/engine/audit"

type audited struct {
	Tolerance string `json:"tolerancia"`
}

func newAudited(a *audit.Result) *audited {
	if a == nil {
		return nil
	}
	return &audited{amount(a.Tolerance)}
}
