package terms

import (
	"strings"

	"laudo/engine"
	"laudo/engine/series"
)

const (
	settlementKey   = "apuracao"
	settlementLabel = "Apuração"
	baseDatePath    = settlementKey + ".data"
)

var settlementWordings = []wording{
	ofSettlement("data", nil, func(w *writer, s *engine.Settlement) { w.sayIf(s.Date != 0, s.Date.String()) }),
	ofSettlement("correcao", correctionTitle, correctionLines),
	ofSettlement("juros", courtInterestTitle, courtInterestLines),
	ofSettlement("juros_desde",
		func(s *engine.Settlement) string {
			return either(s.InterestFrom != 0, "juros das diferenças desde "+s.InterestFrom.String(), "")
		},
		func(w *writer, s *engine.Settlement) { w.sayIf(s.InterestFrom != 0, s.InterestFrom.String()) }),
	ofSettlement("devolucao", refundTitle, func(w *writer, s *engine.Settlement) {
		if s.Double {
			w.part(mainLine, telling(s.DoubleFrom), doubleText(s))
		}
	}),
	ofSettlement("dobro_desde", refundTitle, nil),
	ofSettlement("compensacao",
		func(s *engine.Settlement) string {
			return either(s.SetOff, "compensação nos vencimentos", "compensação na data-base")
		},
		func(w *writer, s *engine.Settlement) { w.sayIf(s.SetOff, "no vencimento de cada parcela em aberto") }),
	ofSettlement("prescricao",
		func(s *engine.Settlement) string {
			return either(s.Prescription != 0, "prescrição antes de "+s.Prescription.String(), "sem prescrição")
		},
		func(w *writer, s *engine.Settlement) {
			w.sayIf(s.Prescription != 0, "não se restitui o que foi pago a maior antes de "+s.Prescription.String())
		}),
	ofSettlement("indice_ausente", nil, func(w *writer, s *engine.Settlement) {
		w.sayIf(s.LastPublished, "a atualização para no último mês divulgado")
	}),
}

// ofSettlement is the wording of a key of apuracao, which says nothing of terms
// that have no settlement. Either function may be nil.
func ofSettlement(key string, title func(*engine.Settlement) string, lines func(*writer, *engine.Settlement)) wording {
	return wording{
		path: settlementKey + "." + key,
		lines: func(w *writer, t *engine.Terms) {
			if lines != nil && t.Settlement != nil {
				lines(w, t.Settlement)
			}
		},
		title: func(t *engine.Terms) string {
			if title == nil || t.Settlement == nil {
				return ""
			}
			return title(t.Settlement)
		},
	}
}

// periodLabel is the label of one period of a term.
func (w *writer) periodLabel(s engine.Span) string {
	return either(s == engine.Span{}, mainLine, w.term.Label+spanText(s))
}

func spanText(s engine.Span) string {
	switch {
	case s.From != 0 && s.To != 0:
		return " de " + s.From.String() + " a " + s.To.String()
	case s.From != 0:
		return " desde " + s.From.String()
	case s.To != 0:
		return " até " + s.To.String()
	}
	return ""
}

// seriesIdentity is what tells one series from another by name.
type seriesIdentity struct {
	name, title       string
	official, amended bool
}

func identityOf(s *series.Series) seriesIdentity {
	return seriesIdentity{s.Name, s.Title, s.Official, s.Amendment != nil}
}

func correctionLines(w *writer, s *engine.Settlement) {
	for _, period := range s.Correction {
		if index := period.Index.Series; index == nil {
			w.part(w.periodLabel(period.Span), nothingElse, "não há")
		} else {
			w.part(w.periodLabel(period.Span), telling(identityOf(index)), SeriesName(index))
		}
	}
}

func correctionTitle(s *engine.Settlement) string {
	switch {
	case len(s.Correction) != 1:
		return ""
	case s.Correction[0].Index.Series == nil:
		return "diferenças sem correção"
	}
	return "correção das diferenças: " + SeriesName(s.Correction[0].Index.Series)
}

var interestNames = map[engine.InterestKind]string{
	engine.SelicAdded: "Selic, somada mês a mês", engine.SelicCompound: "Selic, capitalizada mês a mês", engine.LegalRate: "taxa legal",
}

func courtInterestLines(w *writer, s *engine.Settlement) {
	for _, period := range s.Interest {
		if period.Kind == engine.FixedInterest {
			w.figure(w.periodLabel(period.Span), Percent, period.Monthly, nothingElse, "a.m., simples")
		} else {
			w.part(w.periodLabel(period.Span), telling(period.Kind), interestNames[period.Kind])
		}
	}
	if s.Legal != nil {
		w.part("Juros legais", nothingElse, legalText(engine.LegalRegimes()))
	}
}

// legalText gives each regime of legal interest with its last day.
func legalText(regimes []engine.LegalRegime) string {
	parts := make([]string, len(regimes))
	for i, r := range regimes {
		parts[i] = either(r.To == 0, "depois, "+regimeName(r), regimeName(r)+" até "+r.To.String())
	}
	return strings.Join(parts, "; ")
}

func regimeName(r engine.LegalRegime) string {
	name, article := interestNames[r.Kind], "a "
	switch r.Kind {
	case engine.FixedInterest:
		name, article = shortPercent(r.Monthly)+" a.m.", ""
	case engine.SelicAdded:
		name = "Selic" // the law's is the added one, which goes without saying
	}
	if r.Correction == "" {
		return name
	}
	return officialNames[r.Correction] + " mais " + article + name
}

func courtInterestTitle(s *engine.Settlement) string {
	switch {
	case s.Legal != nil:
		return "diferenças com juros legais"
	case len(s.Interest) == 0:
		return "diferenças sem juros"
	case len(s.Interest) > 1:
		return ""
	case s.Interest[0].Kind == engine.FixedInterest:
		return "diferenças com juros de " + Percent.write(s.Interest[0].Monthly) + " a.m."
	}
	return "diferenças com " + interestNames[s.Interest[0].Kind]
}

func doubleText(s *engine.Settlement) string {
	return "em dobro" + spanText(engine.Span{From: s.DoubleFrom})
}

func refundTitle(s *engine.Settlement) string {
	return "devolução " + either(s.Double, doubleText(s), "simples")
}
