package scenario

import (
	"slices"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/contract"
	"laudo/engine"
)

// Theses returns the scenarios as the engine takes them.
func (l *List) Theses() []engine.Thesis {
	theses := make([]engine.Thesis, len(l.All))
	for i, s := range l.All {
		theses[i] = engine.Thesis{ID: s.ID, Title: s.Title, Terms: s.Terms, Changes: l.changes(s)}
	}
	return theses
}

// changes splits the way from the contract to a scenario into the smallest steps that each give valid terms.
func (l *List) changes(s *Scenario) []engine.Change {
	var changes []engine.Change
	var done []*bound.Value
	for left := s.Replaced; len(left) > 0; {
		step, terms := l.nextStep(done, left)
		if len(step) == len(left) {
			terms = &s.Terms
		}
		change := engine.Change{Cumulative: *terms, Alone: terms}
		if done != nil {
			change.Alone = l.try(step)
		}
		for _, v := range step {
			change.Keys = append(change.Keys, v.Name)
			if v.Name == "apuracao" {
				for _, own := range v.All() {
					change.SettlementKeys = append(change.SettlementKeys, own.Name)
				}
			}
		}
		changes = append(changes, change)
		done = append(done, step...)
		left = slices.DeleteFunc(slices.Clone(left), func(v *bound.Value) bool { return slices.Contains(step, v) })
	}
	return changes
}

// nextStep returns the first key that can be replaced next, else the first
// pair, else all that are left, for which it returns no terms.
func (l *List) nextStep(done, left []*bound.Value) ([]*bound.Value, *engine.Terms) {
	var steps [][]*bound.Value
	for _, v := range left {
		steps = append(steps, []*bound.Value{v})
	}
	for i, v := range left {
		for _, w := range left[i+1:] {
			steps = append(steps, []*bound.Value{v, w})
		}
	}
	for _, step := range steps {
		if len(step) == len(left) {
			break
		}
		if terms := l.try(slices.Concat(done, step)); terms != nil {
			return step, terms
		}
	}
	return left, nil
}

// try returns the contract with some keys replaced, or nil if the terms are then invalid. It reports nothing.
func (l *List) try(replaced []*bound.Value) *engine.Terms {
	var d *contract.Version
	sound := l.root.File.Faults.Try(func() { d = l.contract.Replace(replaced) })
	if !sound || engine.Failed(d.Check()) {
		return nil
	}
	return &d.Terms
}
