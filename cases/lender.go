package cases

import (
	"laudo/engine"
	"laudo/engine/audit"
	"laudo/engine/calendar"
	"laudo/engine/series"
)

// lender is the lender's statement and, once a scenario asks, the series that it applied.
type lender struct {
	*audit.Statement
	factors, raises *series.Series
	inferred        bool
}

// applied returns the factors or the raises that the lender applied, as the key asks.
func (v *value) applied() *series.Series {
	r := v.r
	owner := v
	if v.name == "serie" {
		owner = v.parent
	}
	statement := r.root.get("planilha_do_credor")
	switch {
	case owner.parent == r.root.get("contrato") || owner.name != "correcao_saldo" && owner.name != "reajuste_prestacao":
		v.fail("chave-fora-de-lugar", "credor só vale em correcao_saldo e reajuste_prestacao de um cenário; aqui, informe a série que o contrato ou a decisão prevê")
	case statement == nil:
		v.fail("chave-ausente", "credor usa os índices da planilha do credor, que o caso não traz; acrescente planilha_do_credor")
	case r.lender == nil || statement.failed() || r.scenarios[0].source.failed() || engine.Failed(r.scenarios[0].notes()):
		v.spoil()
	default:
		return r.lender.series(owner, r.scenarios[0].draft)
	}
	return nil
}

func (l *lender) series(key *value, contract *draft) *series.Series {
	if !l.inferred {
		l.infer(contract)
	}
	s, needed := l.factors, "o fator, a correção, ou o saldo e a amortização de parcelas seguidas"
	if key.name == "reajuste_prestacao" {
		s, needed = l.raises, "a prestação de parcelas seguidas"
	}
	switch s {
	case nil:
		key.fail("planilha-insuficiente", "a planilha do credor não permite deduzir %s; ela precisa trazer %s", key.name, needed)
	case l.raises:
		l.checkRaises(key, contract)
	}
	return s
}

func (l *lender) infer(contract *draft) {
	l.inferred = true
	l.factors, l.raises = audit.Applied(&contract.Terms, l.Statement)
	for s, title := range map[*series.Series]string{l.factors: "Fatores de correção aplicados pelo credor", l.raises: "Reajustes da prestação aplicados pelo credor"} {
		if s != nil {
			s.Title, s.Source = title, "Planilha do credor"
		}
	}
}

// checkRaises warns of the instalments whose raise the statement does not show, since the ledger takes them for none.
func (l *lender) checkRaises(key *value, contract *draft) {
	through := contract.Due(l.Rows[len(l.Rows)-1].N)
	if base := key.r.root.get("apuracao").get("data").date(); base != 0 {
		through = base
	}
	first := contract.Grace.Count + 1
	if contract.Start != nil {
		first = max(first, contract.Start.After+1)
	}
	var unknown []calendar.Month
	for n := first; n <= contract.last() && contract.Due(n) <= through; n++ {
		if _, known := l.raises.Values[contract.Due(n).Month()]; !known {
			unknown = append(unknown, contract.Due(n).Month())
		}
	}
	if len(unknown) > 0 {
		key.warn("reajuste-desconhecido", "a planilha do credor não revela o reajuste de %s, a partir da de %s; onde ele falta, a prestação não foi reajustada",
			plural(len(unknown), "parcela", "parcelas"), unknown[0])
	}
}
