package lender

import (
	"laudo/cases/internal/bound"
	"laudo/cases/internal/contract"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/seriesset"
	"laudo/engine"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/series"
)

// Series returns the factors or the raises that the lender applied, as a scenario's key asks.
// Until SetInferred it only notes the request and returns nil; the scenario is then read again.
func (l *Section) Series(key *bound.Value) *series.Series {
	name := seriesset.NameIn(key)
	switch {
	case l.inferred && l.askedBy[key]:
		return l.inferredFor(key, l.loan.Agreed)
	case l.source == nil:
		name.Fail(fault.MissingKey, "credor usa os índices da planilha do credor, que o caso não traz; acrescente planilha_do_credor")
	case l.inferred || l.Audit == nil || l.source.Failed() || l.loan.Source.Failed() || engine.Failed(l.loan.Agreed.Check()):
		name.MarkFailed()
	default:
		l.askedBy[key] = true
	}
	return nil
}

// Asked reports whether any scenario waits for the lender's series.
func (l *Section) Asked() bool { return len(l.askedBy) > 0 }

// AskedBy reports whether a key waits for them.
func (l *Section) AskedBy(key *bound.Value) bool { return l.askedBy[key] }

// SetInferred takes the series that the statement reveals. Either is nil if it reveals none.
func (l *Section) SetInferred(factors, raises *series.Series) {
	l.inferred = true
	l.factors = titled(factors, "Fatores de correção aplicados pelo credor")
	l.raises = titled(raises, "Reajustes da prestação aplicados pelo credor")
}

func titled(s *series.Series, title string) *series.Series {
	if s != nil {
		s.Title, s.Source = title, "Planilha do credor"
	}
	return s
}

func (l *Section) inferredFor(key *bound.Value, agreed *contract.Version) *series.Series {
	s := l.factors
	if key.Name == "reajuste_prestacao" {
		s = l.raises
	}
	switch {
	case s == nil && key.Name == "reajuste_prestacao":
		key.Fail(fault.InsufficientStatement, "%s", l.whyNoRaises(agreed))
	case s == nil:
		key.Fail(fault.InsufficientStatement, "a planilha do credor não permite deduzir %s; ela precisa trazer o fator, a correção, ou o saldo e a amortização de parcelas seguidas", key.Name)
	case s == l.raises:
		l.checkRaises(key, agreed)
	}
	return s
}

// whyNoRaises says why the statement reveals no raise of the instalment.
func (l *Section) whyNoRaises(agreed *contract.Version) string {
	const remedy = "; retire reajuste_prestacao ou informe nela uma série"
	switch agreed.System {
	case engine.American, engine.Bullet:
		return "no sistema " + string(agreed.System) + ", a prestação é calculada sobre o saldo e não tem reajuste a deduzir; retire reajuste_prestacao"
	case engine.Variable:
		return "no sistema variavel, cada prestação é a amortização pactuada mais os juros, e dela não se deduz um reajuste" + remedy
	}
	for i := 1; i < len(l.Audit.Rows); i++ {
		if before, row := &l.Audit.Rows[i-1], &l.Audit.Rows[i]; before.Instalment != nil && row.Instalment != nil && row.N == before.N+1 {
			return "nenhuma prestação da planilha do credor decorre da anterior por um reajuste: são de carência, de pausa, recalculadas ou a última" + remedy
		}
	}
	return "a planilha do credor não permite deduzir reajuste_prestacao; ela precisa trazer a prestação de parcelas seguidas"
}

// checkRaises warns of the instalments whose raise the statement does not show, since the ledger then applies no raise.
func (l *Section) checkRaises(key *bound.Value, agreed *contract.Version) {
	through := agreed.Due(l.Audit.Rows[len(l.Audit.Rows)-1].N)
	if base := key.File.Root.Get("apuracao").Get("data").Date(); base != 0 {
		through = base
	}
	schedule := agreed.Schedule()
	var unknown []calendar.Month
	for _, p := range schedule.Periods[:schedule.DueBy(through)+1] {
		_, known := l.raises.Values[p.Due.Month()]
		if !known && p.N > schedule.Opening && p.Phase != engine.InGrace {
			unknown = append(unknown, p.Due.Month())
		}
	}
	if len(unknown) > 0 {
		key.Warn(fault.UnknownRaise, "a planilha do credor não revela o reajuste de %s, a partir da de %s; onde ele falta, a prestação não foi reajustada",
			phrase.Plural(len(unknown), "parcela", "parcelas"), unknown[0])
	}
}
