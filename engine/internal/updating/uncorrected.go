package updating

import (
	"slices"

	"laudo/engine/internal/model"
)

// warnUncorrected warns of a time for which nothing corrected the oldest amount,
// unless the case itself asked for no correction then.
func (u *Updater) warnUncorrected() {
	if u.oldest == 0 {
		return
	}
	// An amount is corrected by whole months, so only those before the base date's count.
	start := u.base.Month().First()
	for _, p := range u.Table.Correction {
		if p.Index.Series != nil && (p.To == 0 || p.To >= u.oldest) {
			start = min(start, p.From)
		}
	}
	for _, p := range u.Table.Interest {
		if isSelic(p.Kind) && (p.To == 0 || p.To >= u.oldest) {
			start = min(start, max(p.From, selicFrom(u.rates)))
		}
	}
	if start.Month() <= u.oldest.Month() {
		return
	}
	note := model.Note{Code: model.Uncorrected, Key: "apuracao", Month: u.oldest.Month()}
	if start < u.base.Month().First() {
		note.Date = start
	}
	if !slices.ContainsFunc(u.rates.Correction, func(p model.CorrectionPeriod) bool { return p.Index.Series == nil && p.From <= u.oldest }) {
		u.log.Warn(note)
	}
}
