// Package listing reads one file with no case around it, by the code that reads a case's own tables.
package listing

import (
	"slices"
	"strings"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/inss"
	"laudo/cases/internal/keys"
	"laudo/cases/internal/movements/entries"
	"laudo/cases/internal/movements/lender"
	"laudo/cases/internal/movements/payments"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/seriesset"
	"laudo/cases/internal/tree"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
	"laudo/engine/record"
)

// Request names a file, and how to read it.
type Request struct {
	File  string
	Files bound.Attachments
	Kind  string // one of an Option's Kinds; empty to tell it from the table
	// Keys holds the values typed for each Option, by its Key. A column is chosen as in colunas.valor.
	Keys map[string][]string
}

// kind is what a table may be.
type kind struct {
	name  string
	about string // for the question of which it is
	key   *keys.Key
	path  string // of the key, in the faults
	list  func(*bound.Value) reading.Listing
}

var (
	paymentsKind  = &kind{"pagamentos", "o que foi pago", keys.File.Field("pagamentos"), "pagamentos", payments.Listing}
	statementKind = &kind{"planilha", "a evolução da dívida, a conferir", keys.File.Field("planilha_do_credor"), "planilha_do_credor", lender.Listing}
	entriesKind   = &kind{"lancamentos", "o extrato de uma conta ou de um cartão", keys.File.Field("lancamentos"), "lancamentos", entries.Listing}
	seriesKind    = &kind{"serie", "um índice, mês a mês", keys.File.Field("series").Each, "lida", seriesset.Listing}
	loansKind     = &kind{"emprestimos", "o histórico de empréstimos do INSS, para um lote", keys.LoanList(), "emprestimos", inss.Listing}

	kinds = []*kind{paymentsKind, statementKind, entriesKind, seriesKind, loansKind}
)

// attempt is the file read as one kind.
type attempt struct {
	kind    *kind
	listing *record.Listing
	faults  fault.List
}

// ofAnyKind are the refusals that each reading would meet again, some after a long wait.
var ofAnyKind = []string{fault.FileDamaged, fault.FileEncrypted, fault.FileTooLarge, fault.ReadingTooSlow, fault.PageTooComplex, fault.RecognitionFailed}

// Read returns the rows and the faults. The listing is nil if no table was found.
func Read(req Request) (*record.Listing, fault.List) {
	possible, refusal := possibleKinds(req)
	if refusal != nil {
		return nil, refusal
	}
	var attempts []attempt
	for _, k := range possible {
		if k == loansKind && len(possible) > 1 {
			continue // it is tried last
		}
		a := k.read(req)
		if slices.ContainsFunc(a.faults, func(f fault.Fault) bool { return !f.Warning && slices.Contains(ofAnyKind, f.Code) }) && len(attempts) == 0 {
			return nil, a.faults
		}
		attempts = append(attempts, a)
	}
	chosen, refusal := choose(req.File, attempts)
	if len(possible) > 1 && slices.Contains(possible, loansKind) && (refusal != nil || chosen.faults.Failed()) {
		if loans := loansKind.read(req); len(loans.listing.Rows) > 0 { // no other kind reads that document
			chosen, refusal = loans, nil
		}
	}
	if refusal != nil {
		return nil, refusal
	}
	if len(chosen.listing.Rows) == 0 {
		if !chosen.faults.Failed() {
			chosen.faults = append(chosen.faults, fault.Fault{Place: fault.Place{File: req.File}, Code: fault.EmptyTable, Message: "nenhuma linha foi lida como " + chosen.kind.name})
		}
		if len(chosen.listing.Aside) == 0 || len(chosen.listing.Columns) == 0 {
			return nil, chosen.faults
		}
	}
	chosen.listing.Inferred = req.Kind == ""
	markCells(chosen.listing)
	keepFinalZeros(chosen.listing)
	addUnreadable(chosen.listing, chosen.faults)
	return chosen.listing, chosen.faults
}

// possibleKinds returns the kind that was named or, without one, all that have the request's keys.
func possibleKinds(req Request) ([]*kind, fault.List) {
	possible := slices.Clone(kinds)
	if req.Kind != "" {
		name := typed.Fold(req.Kind)
		possible = slices.DeleteFunc(possible, func(k *kind) bool {
			return name != k.name && name != k.path && name != k.name+"s" && name+"s" != k.name
		})
		if len(possible) == 0 {
			return nil, wrongOption("como", "%s não é um tipo de tabela; %s", typed.Quote(req.Kind), phrase.Choose(name, namesOf(kinds)))
		}
	}
	for _, path := range req.paths() {
		lacks := func(k *kind) bool { return k.option(path) == nil }
		before := namesOf(possible)
		if possible = slices.DeleteFunc(possible, lacks); len(possible) == 0 {
			return nil, unfitOption(path, before, namesOf(slices.DeleteFunc(slices.Clone(kinds), lacks)))
		}
	}
	return possible, nil
}

func namesOf(kinds []*kind) []string {
	names := make([]string, len(kinds))
	for i, k := range kinds {
		names[i] = k.name
	}
	return names
}

func (k *kind) read(req Request) attempt {
	file := bound.NewFile(req.File, nil, req.Files)
	node, places := req.tree()
	v := file.BindAlone(k.key, k.path, node, places)
	var list reading.Listing
	if !v.Failed() {
		list = k.list(v)
	}
	out := &record.Listing{Reading: v.Reading().Record(), Kind: k.name, Keys: list.Keys, Rows: make([]record.ListedRow, len(list.Rows))}
	out.File.Name = req.File
	isText := make([]bool, len(list.Keys))
	for i, name := range list.Keys {
		isText[i] = k.takesText(name)
	}
	for i, r := range list.Rows {
		out.Rows[i] = record.ListedRow{Place: r.Place, Cells: make([]record.ListedCell, len(r.Cells))}
		for j, text := range r.Cells {
			out.Rows[i].Cells[j] = record.ListedCell{Text: text, IsText: isText[j]}
		}
	}
	faults := file.Result()
	for i, f := range faults {
		if f.Page == 0 && f.Line == 0 && f.File != "" && strings.HasPrefix(f.Key, k.path) {
			faults[i].Key = "" // no case has that key here
		}
	}
	return attempt{k, out, faults}
}

func (k *kind) takesText(column string) bool {
	if k == loansKind {
		return inss.IsText(column)
	}
	return k.key.Item != nil && k.key.Item.Field(column) != nil && k.key.Item.Field(column).Kind == keys.Text
}

// tree returns the key as a case would have it, and where the faults of each of its nodes point.
func (req Request) tree() (*tree.Node, map[*tree.Node]fault.Place) {
	root, places := &tree.Node{Kind: tree.Mapping}, map[*tree.Node]fault.Place{}
	add := func(to *tree.Node, name string, n *tree.Node, place fault.Place) {
		to.Fields, places[n] = append(to.Fields, tree.Field{Key: name, Name: typed.Fold(name), Value: n}), place
	}
	places[root] = fault.Place{File: req.File}
	add(root, "arquivo", &tree.Node{Kind: tree.Scalar, Text: req.File}, places[root])
	for _, path := range req.paths() {
		parent, name, place := root, path, optionPlace(path)
		if group, field, nested := strings.Cut(path, "."); nested {
			if root.Get(group) == nil {
				add(root, group, &tree.Node{Kind: tree.Mapping}, place)
			}
			parent, name = root.Get(group), field
		}
		list := &tree.Node{Kind: tree.List}
		for _, text := range req.Keys[path] {
			item := &tree.Node{Kind: tree.Scalar, Text: text}
			list.Items, places[item] = append(list.Items, item), place
		}
		if len(list.Items) == 1 {
			list = list.Items[0]
		}
		add(parent, name, list, place)
	}
	return root, places
}
