package evolution

import (
	"fmt"
	"slices"
	"strings"

	"laudo/cases/internal/phrase"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/audit"
	"laudo/engine/fault"
)

// explain tells the user, and the key's Reading, how the table was taken.
func (s *sheet) explain() {
	s.explainColumns(s.layout)
	s.explainAside()
	s.explainJumps()
	s.explainScan()
	s.explainFooting(s.layout)
}

// remark is a warning at a column's title that the Reading keeps too.
func (s *sheet) remark(c *column, format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	s.key.File.Faults.Warn(table.TitlePlace(s.table, c.Index), fault.ColumnBySums, "%s", text)
	account := s.key.Reading()
	account.Remarks = append(account.Remarks, phrase.Sentence(text))
}

var roleNames = [roleCount]string{
	"", "o saldo antes da correção e da amortização", "o fator de correção", "a correção do saldo", "o saldo corrigido, antes da amortização", "os juros",
	"a amortização", "a prestação, sem acessórios", "os acessórios", "o encargo, que inclui os acessórios", "o saldo depois da amortização",
}

func (s *sheet) explainColumns(y *layout) {
	for r, c := range y.at {
		if c == nil || slices.Contains(s.Without, keys[r]) {
			continue
		}
		if c.family == unknown || c.sure() && c.role != role(r) || !c.sure() && c.role == noRole {
			s.remark(c, "pelas somas da tabela, a coluna %s traz %s", c.name(), roleNames[r])
		}
		if c.negated {
			s.remark(c, "a coluna %s foi lida com o sinal trocado, pois traz como negativo o que o programa toma por positivo", c.name())
		}
		if extras := y.extras[r]; len(extras) > 0 {
			s.remark(c, "a coluna %s leva em conta %s; foi conferido o seu valor sem isso", c.name(), names(columnsOf(extras)))
		}
	}
	switch f := y.at[factor]; {
	case f == nil || slices.Contains(s.Without, keys[factor]):
	case f.unit == asPercent && !s.most(func(l *line) bool { return strings.HasSuffix(f.text(l), "%") }):
		s.remark(f, "pelas somas da tabela, a coluna %s traz a correção em porcentagem", f.name())
	case f.unit == asFraction:
		s.remark(f, "pelas somas da tabela, a coluna %s traz o fator de correção menos um", f.name())
	}
	if len(y.parts) > 1 {
		s.remark(y.parts[0], "os acessórios são a soma das colunas %s", names(y.parts))
	} else if len(y.parts) == 1 && y.parts[0].family == unknown {
		s.remark(y.parts[0], "pelas somas da tabela, a coluna %s traz os acessórios", y.parts[0].name())
	}
	if c := y.paidCorrection; c != nil {
		s.remark(c, "a correção da coluna %s é cobrada na prestação, e por isso foi somada à amortização", c.name())
	}
	if c := y.at[opening]; c != nil && y.at[balance] == nil {
		s.remark(c, "a tabela só traz o saldo inicial de cada linha, na coluna %s, que foi tomado como o saldo final da anterior", c.name())
	}
	for _, c := range s.columns {
		if r := s.repeated(y, c); r != noRole {
			s.remark(c, "a coluna %s repete os valores de %s", c.name(), y.at[r].name())
		}
	}
	if c := y.present; c != nil && c.rank == named {
		s.remark(c, "a coluna %s foi lida como o caso indica, mas parece trazer o valor presente de cada parcela, e não a dívida", c.name())
	}
}

func columnsOf(e sum) (all []*column) {
	for _, t := range e {
		all = append(all, t.column)
	}
	return all
}

func names(columns []*column) string {
	var all []string
	for _, c := range columns {
		all = append(all, c.name())
	}
	return phrase.List(all, "e")
}

// question is the error of what neither the titles nor the sums settle.
func (s *sheet) question(u undecided) fault.Fault {
	last := u.rivals[len(u.rivals)-1]
	f := fault.Fault{Place: table.TitlePlace(s.table, last.Index), Code: fault.AmbiguousHeading}
	if len(u.rivals) == 1 {
		f.Message = fmt.Sprintf("a coluna %s pode ser o saldo antes da amortização ou depois dela, e as somas fecham dos dois modos; "+
			"veja no documento qual é e indique em colunas (saldo_corrigido: %s se é antes, ou saldo: %[2]s se é depois)", last.name(), grid.Letters(last.Index))
		return f
	}
	if typed.Fold(u.rivals[0].Text) == typed.Fold(last.Text) {
		f.Code = fault.RepeatedHeading
	}
	f.Message = fmt.Sprintf("tanto %s quanto %s podem trazer %s, e as somas da tabela não decidem; ", u.rivals[0].name(), last.name(), roleNames[u.role])
	if u.role == opening {
		f.Message += "apague uma das duas"
	} else {
		f.Message += fmt.Sprintf("indique a certa no caso, em colunas (%s: %s ou %[1]s: %[3]s)", keys[u.role], grid.Letters(u.rivals[0].Index), grid.Letters(last.Index))
	}
	return f
}

// noteUnread warns of each column of figures that is left out. No column is required, so nothing else would tell.
func (s *sheet) noteUnread(all *Table) {
	if len(s.layout.undecided) > 0 {
		return
	}
	if n := s.count(func(l *line) bool { return l.jumped }); n > 0 { // so that no laudo says that the whole table agrees
		b := s.layout.at[balance]
		title := strings.Join(strings.Fields(b.Text), " ") + " (em " + phrase.Plural(n, "linha", "linhas") + ")"
		all.Unread = append(all.Unread, audit.Heading{Title: title, Letter: grid.Letters(b.Index)})
	}
	for _, ignored := range table.IgnoredIn(s.table) {
		name, why := typed.Quote(ignored.Title), ""
		if ignored.Title == "" {
			name = ignored.Letter + ", sem título,"
		}
		key := keys[interest]
		if i := slices.IndexFunc(s.columns, func(c *column) bool { return c.Index == ignored.Index }); i >= 0 {
			if s.columns[i].family == ofNothing && !ignored.Amounts {
				continue
			}
			why = s.whyUnread(s.layout, s.columns[i])
			for _, r := range []role{factor, correction, amortisation, instalment, accessories, balance} {
				if familyOf[r] == s.columns[i].family {
					key = keys[r]
				}
			}
		}
		if why == "" {
			why = "não foi reconhecida nem conferida; " + s.Remedy
			if all.Example == "" && ignored.Amounts {
				all.Example = key + ": " + ignored.Letter
			}
		} else {
			why = "não foi conferida, pois " + why
		}
		s.key.File.Faults.Warn(ignored.Place, fault.ColumnNotAudited, "a coluna %s %s %s", name, s.Of, why)
		if heading := (audit.Heading{Title: strings.Join(strings.Fields(ignored.Title), " "), Letter: ignored.Letter}); !slices.Contains(all.Unread, heading) {
			all.Unread = append(all.Unread, heading)
		}
	}
}

// whyUnread says what an unread column is, if that is known, and then no key would be right for it.
func (s *sheet) whyUnread(y *layout, c *column) string {
	if i := slices.IndexFunc(y.unread, func(e explained) bool { return e.Index == c.Index }); i >= 0 {
		return y.unread[i].why
	}
	switch {
	case c == y.present || c.present && !y.uses(c):
		return "traz o valor presente de cada parcela, e não a dívida"
	case c.family == ofLateness && c.Label != "encargos":
		return "os encargos de atraso ficam fora desta conferência"
	case c.family == ofPayment:
		return "os pagamentos ficam fora desta conferência"
	case c.family == ofRelief:
		return "subsídios, descontos, diferenciais e o FGTS ficam fora desta conferência"
	case c.family == ofNothing:
		return "traz taxas ou contagens, e não valores da parcela"
	case c.family == ofAccessory && len(y.parts) > 0:
		return "não entra na soma dos acessórios"
	case y.uses(c) || y.at[factor] != nil && y.at[factor].Index == c.Index:
		return "fica fora desta conferência"
	case (c.family == ofTotal || c.family == unknown) && y.at[instalment] != nil && s.twins(c, y.at[instalment]):
		return "repete a prestação"
	case c.family == ofFactor && y.at[factor] != nil:
		return "o fator lido é o de " + y.at[factor].name()
	case c.numeric && s.filled(c) == 0:
		return "só traz zeros"
	}
	return ""
}

func (s *sheet) explainAside() {
	var by [reasonCount][]*rows.Row
	slices.SortFunc(s.aside, func(a, b *line) int { return a.index - b.index })
	for _, l := range s.aside {
		l.out.SetAside(reasons[l.reason].being)
		by[l.reason] = append(by[l.reason], l.out)
	}
	all, account := table.SheetOf(s.table), s.key.Reading()
	for why, found := range s.operationsBetween() {
		for _, i := range found {
			place := all.Place(&all.Rows[i], -1)
			account.Aside = append(slices.DeleteFunc(account.Aside, func(n reading.Note) bool { return n.Place == place }),
				reading.Note{Place: place, Text: all.Rows[i].Shown(), Reason: reasons[why].being})
			s.key.File.Faults.Add(grid.AboutRow(grid.Warn(place, codeOf(reason(why)), "%s %s", all.Rows[i].Quote(), reasons[why].one)))
		}
	}
	for why, set := range by {
		rows.Warn(set, codeOf(reason(why)), reasons[why].one, reasons[why].many)
	}
}

func codeOf(why reason) string {
	if why == prepayment {
		return fault.PrepaymentInStatement
	}
	return fault.RowNotAudited
}

// SetAsidePrepayment leaves out rows that the contract shows to be extra amortisations, and warns of them.
func SetAsidePrepayment(set []*rows.Row) {
	for _, r := range set {
		r.SetAside(reasons[prepayment].being)
	}
	rows.Warn(set, fault.PrepaymentInStatement, reasons[prepayment].one, reasons[prepayment].many)
}

// explainFooting counts the rows on which each sum holds. A few that fail are the audit's to judge; most of them put the reading in doubt.
func (s *sheet) explainFooting(y *layout) {
	account := s.key.Reading()
	var said []string
	for _, c := range s.checks(y) {
		t, failed := s.failing(c)
		text := fmt.Sprintf("%s em %s de %s", c.says, phrase.Count(t.held), phrase.Plural(t.tried, "linha", "linhas"))
		switch {
		case t.tried == 0:
			continue
		case t.foots():
			account.Footing = max(account.Footing, reading.Foots)
			if len(failed) > 0 {
				text += " (salvo n" + rows.Lines(outOf(failed)) + ")"
			}
		case s.footsIfSwapped(y, c):
			account.Footing = reading.DoesNotFoot
			s.warnOfSwap(y)
		case c.silent, s.Insured && s.hidesAccessories(y) && !c.chains:
			text += ", e a tabela pode não mostrar todas as colunas"
		default:
			account.Footing = reading.DoesNotFoot
			if t.tried >= leastProof && !t.recurs() {
				s.key.File.Faults.Warn(table.TitlePlace(s.table, c.sum[len(c.sum)-1].Index), fault.StatementDoesNotFoot,
					"%s só em %s de %s linhas, e nenhuma outra leitura das colunas fecha; elas foram lidas pelos títulos. %s",
					c.says, phrase.Count(t.held), phrase.Count(t.tried), s.adviceFor(y, c))
			}
		}
		said, account.Exceptions = append(said, text), account.Exceptions || t.held < t.tried
	}
	if said != nil {
		account.FootingText = strings.TrimPrefix(account.FootingText+"; "+strings.Join(said, "; "), "; ")
	}
}

// hidesAccessories reports whether every instalment is more than its interest and amortisation, in a table that shows nothing else.
func (s *sheet) hidesAccessories(y *layout) bool {
	if y.at[instalment] == nil || y.split() == nil || y.at[charge] != nil || len(y.parts) > 0 {
		return false
	}
	above := 0
	for i := range s.lines {
		if gap, _, ok := s.gap(y.split().minus(y.net(instalment)), i); ok && gap >= -s.slack && y.bills(s.lines[i]) {
			return false
		} else if ok {
			above++
		}
	}
	return above > 0
}

// adviceFor asks about a sum that fails on most rows.
func (s *sheet) adviceFor(y *layout, c check) string {
	if p := y.at[instalment]; !c.chains && s.hidesAccessories(y) {
		return fmt.Sprintf("Se a coluna %s inclui seguros ou taxas que a tabela não mostra, indique em colunas encargo: %s; do contrário, a diferença é de quem fez a tabela", p.name(), grid.Letters(p.Index))
	}
	return "Confira no documento o que cada uma traz: se os títulos dizem outra coisa, indique as certas em colunas; do contrário, a diferença é de quem fez a tabela"
}

func outOf(lines []*line) (all []*rows.Row) {
	lines = slices.SortedFunc(slices.Values(lines), func(a, b *line) int { return a.index - b.index })
	for _, l := range lines {
		all = append(all, l.out)
	}
	return all
}
