package contract

import (
	"slices"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/engine/fault"
)

// warnOfScan says that no sum checks a scanned schedule, and doubts each amount that differs from two equal neighbours.
func warnOfScan(list *bound.Value, listed []*rows.Row) {
	scanned := slices.DeleteFunc(slices.Clone(listed), func(r *rows.Row) bool { return r.Raw() == nil || !r.Raw().Scanned })
	if len(scanned) == 0 {
		return
	}
	const reason = "destoa das duas parcelas vizinhas, que são iguais"
	var odd []*rows.Row
	for i := 1; i+1 < len(scanned); i++ {
		if r, around := scanned[i], scanned[i-1].Text("valor"); r.Text("valor") != around && around == scanned[i+1].Text("valor") {
			odd = append(odd, r)
			list.Reading().Doubts = append(list.Reading().Doubts, reading.Note{Place: r.At("valor"), Text: r.Text("valor"), Reason: reason})
		}
	}
	rows.Warn(odd, fault.ScannedSchedule, reason+"; confira o valor na imagem", "destoam das parcelas vizinhas, que são iguais; confira os valores na imagem")
	scanned[0].Warn("", fault.ScannedSchedule, "o cronograma vem de uma digitalização, e nenhuma soma confere os seus valores e vencimentos; compare-os com a imagem")
}
