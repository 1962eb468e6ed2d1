package cases

import (
	"laudo/engine"
	"laudo/engine/audit"
	"laudo/engine/series"
)

func (d *draft) sound() bool { return !engine.Failed(d.notes()) }

func (l *lender) series(key *value, _ *engine.Terms) *series.Series {
	l.inferred = true
	s, needed := l.factors, "o fator, a correção, ou o saldo e a amortização de parcelas seguidas"
	if key.name == "reajuste_prestacao" {
		s, needed = l.raises, "a prestação de parcelas seguidas"
	}
	if s == nil {
		key.fail("planilha-insuficiente", "a planilha do credor não permite deduzir %s; ela precisa trazer %s", key.name, needed)
	}
	return s
}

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
	case len(r.scenarios) == 0 || owner.name != "correcao_saldo" && owner.name != "reajuste_prestacao":
		v.fail("chave-fora-de-lugar", "credor só vale em correcao_saldo e reajuste_prestacao de um cenário; aqui, informe a série que o contrato ou a decisão prevê")
	case statement == nil:
		v.fail("chave-ausente", "credor usa os índices da planilha do credor, que o caso não traz; acrescente planilha_do_credor")
	case r.lender == nil || statement.failed() || r.scenarios[0].source.failed() || !r.scenarios[0].sound():
		v.spoil()
	default:
		return r.lender.series(owner, &r.scenarios[0].Terms)
	}
	return nil
}
