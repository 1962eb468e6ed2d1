package bound

import "laudo/cases/internal/reading"

// Reading returns the account of how the key's table was understood, and starts it if need be.
func (v *Value) Reading() *reading.Reading {
	key := v.Path()
	for _, r := range v.File.Readings {
		if r.Key == key {
			return r
		}
	}
	r := &reading.Reading{Key: key}
	v.File.Readings = append(v.File.Readings, r)
	return r
}
