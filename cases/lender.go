package cases

import (
	"laudo/engine"
	"laudo/engine/series"
)

func (d *draft) sound() bool { return !engine.Failed(d.notes(false)) }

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
