package listing

import (
	"slices"
	"strings"

	"laudo/cases/internal/phrase"
	"laudo/engine/fault"
	"laudo/engine/record"
)

// choose tells a table's kind by what each reading makes of it. One is beaten by another that
// reads all of its columns and more. If several are left, the user is asked.
func choose(file string, all []attempt) (attempt, fault.List) {
	if len(all) == 1 {
		return all[0], nil
	}
	fit := keep(all, attempt.fits)
	if len(fit) == 0 {
		return noneFits(file, all)
	}
	unbeaten := keep(fit, func(a attempt) bool { return !slices.ContainsFunc(fit, func(b attempt) bool { return b.beats(a) }) })
	if len(unbeaten) > 0 {
		fit = unbeaten
	}
	if sound := keep(fit, func(a attempt) bool { return !a.faults.Failed() }); len(sound) > 0 {
		// A reading that found its own columns and then met a bad row may still be the one that is wanted.
		fit = keep(fit, func(a attempt) bool {
			return !a.faults.Failed() || len(a.listing.Rows) > 0 && !slices.ContainsFunc(sound, func(b attempt) bool { return b.covers(a) })
		})
	}
	if len(fit) == 1 && fit[0].kind == paymentsKind && !fit[0].has("data") {
		// Any statement of a loan passes for payments on the due dates, even one that was refused as a statement.
		fit = append(fit, keep(all, func(a attempt) bool {
			return a.kind == statementKind && a.foundHeading() && len(a.listing.Columns) == 0
		})...)
	}
	if len(fit) == 1 {
		return fit[0], nil
	}
	if debt := keep(fit, attempt.provesADebt); len(fit) == 2 && len(debt) == 1 && slices.ContainsFunc(fit, func(a attempt) bool { return a.kind == paymentsKind }) {
		debt[0].listing.Remarks = append(debt[0].listing.Remarks, "A tabela traz também o que foi pago, que --como pagamentos lê.")
		return debt[0], nil
	}
	return attempt{}, askKind(file, "a tabela pode ser lida de mais de um modo; diga qual quer", fit)
}

func keep(all []attempt, wanted func(attempt) bool) []attempt {
	return slices.DeleteFunc(slices.Clone(all), func(a attempt) bool { return !wanted(a) })
}

// has reports whether a column was read as any of some keys.
func (a attempt) has(names ...string) bool {
	return slices.ContainsFunc(a.listing.Columns, func(c record.ReadColumn) bool { return slices.Contains(names, c.Key) })
}

// fits reports whether the reading found what marks a table of its kind, even if some rows are at fault.
func (a attempt) fits() bool {
	switch a.kind {
	case statementKind:
		return a.has("juros", "amortizacao", "correcao", "fator", "saldo_corrigido") && a.has("parcela", "vencimento") && len(a.letters()) > 2 ||
			a.has("prestacao", "encargo") && a.has("saldo", "acessorios")
	case entriesKind:
		return a.has("valor", "debito", "credito") && (a.has("historico", "saldo", "debito", "credito", "natureza") || a.hasNegatives())
	case seriesKind:
		return len(a.listing.Rows) > 0 && (!a.faults.Failed() || len(a.letters()) <= 2) && a.onePerPeriod()
	}
	return len(a.listing.Rows) > 0 && len(a.letters()) != 1 || a.has("valor") && a.has("parcela", "vencimento", "situacao")
}

// provesADebt reports whether the table was read as a debt's evolution, and its sums confirm that.
func (a attempt) provesADebt() bool {
	return a.kind == statementKind && !a.faults.Failed() && a.has("saldo") && (a.listing.Footing == record.Foots || a.listing.Footing == record.FootsInPart)
}

func (a attempt) hasNegatives() bool {
	i := slices.Index(a.listing.Keys, "valor")
	return i >= 0 && slices.ContainsFunc(a.listing.Rows, func(r record.ListedRow) bool { return strings.HasPrefix(r.Cells[i].Text, "-") })
}

// onePerPeriod reports whether no month or day is repeated.
func (a attempt) onePerPeriod() bool {
	seen := map[string]bool{}
	for _, r := range a.listing.Rows {
		if seen[r.Cells[0].Text] {
			return false
		}
		seen[r.Cells[0].Text] = true
	}
	return true
}

// letters are those of the columns that were read as a key. A description does not count, as any table may have one.
func (a attempt) letters() []string {
	var letters []string
	for _, c := range a.listing.Columns {
		if a.kind.option("colunas."+c.Key) != nil && c.Key != "historico" && !slices.Contains(letters, c.Letter) {
			letters = append(letters, c.Letter)
		}
	}
	return letters
}

// covers reports whether a reads every column that b reads, of the same table.
func (a attempt) covers(b attempt) bool {
	own, other := a.letters(), b.letters()
	return len(other) > 0 && a.listing.Sheet == b.listing.Sheet &&
		(len(b.listing.Pages) == 0 || slices.ContainsFunc(b.listing.Pages, func(page int) bool { return slices.Contains(a.listing.Pages, page) })) &&
		!slices.ContainsFunc(other, func(letter string) bool { return !slices.Contains(own, letter) })
}

func (a attempt) beats(b attempt) bool {
	switch {
	case a.kind == b.kind:
		return false
	case a.kind == paymentsKind && b.kind == statementKind && a.has("data") && !b.has("juros", "amortizacao", "correcao", "saldo", "saldo_corrigido"):
		return true // it lists what was billed and paid, and no debt
	case a.kind == statementKind && b.kind == entriesKind && a.has("juros") && a.has("amortizacao", "prestacao") && !b.has("historico"):
		return true
	case a.kind == entriesKind && b.kind == paymentsKind && a.has("historico") && a.listing.Footing == record.Foots && !b.has("parcela", "vencimento", "competencia"):
		return true
	case !a.covers(b):
		return false
	case !b.covers(a):
		return true
	}
	// They read the very same columns.
	switch {
	case a.kind == entriesKind && b.kind == paymentsKind:
		return a.listing.Footing == record.Foots || a.hasNegatives()
	case a.kind == entriesKind:
		return a.has("historico")
	case a.kind == seriesKind:
		return a.namesMonths() && !b.has("historico")
	}
	return b.kind == seriesKind && !b.namesMonths() && a.namesDays()
}

// namesDays reports whether some date is not the first of its month, as all of a monthly series' are.
func (a attempt) namesDays() bool {
	return slices.ContainsFunc(a.listing.Rows, func(r record.ListedRow) bool {
		return slices.ContainsFunc(r.Cells, func(c record.ListedCell) bool {
			return strings.Count(c.Text, "/") == 2 && !strings.HasPrefix(c.Text, "01/")
		})
	})
}

// namesMonths reports whether a series' heading says month, or its values are no amounts of money.
func (a attempt) namesMonths() bool {
	for _, c := range a.listing.Columns {
		if c.Key == "mes" && strings.HasPrefix(strings.ToLower(c.Title), "m") {
			return true
		}
	}
	return slices.ContainsFunc(a.listing.Rows, func(r record.ListedRow) bool {
		_, decimals, _ := strings.Cut(r.Cells[1].Text, ",")
		return len(decimals) > 2
	})
}

// noneFits gives the faults that are not of one kind alone, as those of a damaged file are; or else those
// of the only kind whose heading was found. Otherwise the user must say what the table is.
func noneFits(file string, all []attempt) (attempt, fault.List) {
	if all[0].faults.Failed() && !slices.ContainsFunc(all, func(a attempt) bool { return !slices.Equal(a.faults, all[0].faults) }) {
		return attempt{}, all[0].faults
	}
	near := keep(all, attempt.foundHeading)
	if len(near) == 1 {
		return near[0], nil
	}
	return attempt{}, askKind(file, "não foi possível saber pelos títulos o que a tabela traz; diga o que ela é, para ver o que falta", all)
}

// foundHeading reports whether the reading was refused for something other than a column that the table lacks.
func (a attempt) foundHeading() bool {
	return a.faults.Failed() && !slices.ContainsFunc(a.faults, func(f fault.Fault) bool {
		return !f.Warning && (f.Code == fault.MissingHeading || f.Code == fault.MissingColumn)
	})
}

func askKind(file, question string, among []attempt) fault.List {
	var choices []string
	for _, a := range among {
		choices = append(choices, "--como "+a.kind.name+" ("+a.kind.about+")")
	}
	return fault.List{{Place: fault.Place{File: file}, Code: fault.UnknownTableKind, Message: question + ": " + phrase.OrList(choices)}}
}
