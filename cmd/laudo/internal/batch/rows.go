package batch

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"laudo/cases"
	"laudo/cases/indices"
	"laudo/cases/table"
	"laudo/cmd/laudo/internal/job"
	"laudo/cmd/laudo/internal/output"
	"laudo/cmd/laudo/internal/usage"
	"laudo/engine/fault"
	"laudo/engine/record"
)

// nameHeadings title the column that names each row's documents.
var nameHeadings = []string{"nome", "caso", "id", "arquivo", "nome_do_arquivo", "nome_do_caso"}

// column is one that replaces a key of the model.
type column struct {
	index int
	key   string
	kind  table.Kind
}

// rows turns a table into cases.
type rows struct {
	plan
	path    string
	table   *table.Table
	model   cases.Source
	columns []column
	naming  int // the column of names; −1 if there is none
}

func listRows(path, model string, library *indices.Library) plan {
	r := rows{path: path, naming: -1}
	r.model, r.found = job.Open(model, library)
	data, err := job.ReadFile(path, table.MaxBytes)
	if err != nil {
		r.fail(fault.FileUnreadable, "%v", err)
		return r.plan
	}
	expected := append([]string{"valor", "prazo", "juros", "assinatura", "contrato.valor"}, nameHeadings...)
	var found fault.List
	r.table, found = table.ReadAll(table.Source{File: path, Data: data}, expected...)
	r.found = append(r.found, found...)
	if r.table == nil {
		return r.plan
	}
	r.readHeadings()
	own := r.takeRowFaults()
	if r.found.Failed() {
		return r.plan
	}
	for _, row := range r.table.Rows {
		r.items = append(r.items, r.item(row, own[row.Place().Line]))
	}
	r.checkSharedPayments()
	return r.plan
}

func (r *rows) fail(code, format string, args ...any) {
	r.found = append(r.found, fault.Fault{Place: fault.Place{File: r.path}, Code: code, Message: fmt.Sprintf(format, args...)})
}

func (r *rows) readHeadings() {
	headings := r.table.Headings
	var legend []string
	for i, heading := range headings {
		if strings.HasPrefix(heading, "#") {
			continue
		}
		if slices.ContainsFunc(nameHeadings, func(name string) bool { return r.table.Index(name) == i }) {
			if r.naming >= 0 {
				r.fail(fault.RepeatedColumn, "as colunas %q e %q dariam o nome aos documentos; ponha # antes do título de uma delas", headings[r.naming], heading)
			}
			r.naming, legend = i, append(legend, heading+" → nome dos documentos")
			continue
		}
		key, kind, err := cases.ResolveKey(heading)
		if f := (fault.Fault{}); errors.As(err, &f) {
			r.fail(f.Code, "coluna %s (para o lote ignorar uma coluna, ponha # antes do título)", f.Message)
			continue
		}
		if twin := slices.IndexFunc(r.columns, func(c column) bool { return c.key == key }); twin >= 0 {
			r.fail(fault.RepeatedColumn, "as colunas %q e %q trocam a mesma chave, %s; deixe só uma", headings[r.columns[twin].index], heading, key)
		}
		r.columns, legend = append(r.columns, column{i, key, kind}), append(legend, heading+" → "+key)
		r.found = append(r.found, r.table.Declare(i, kind)...)
	}
	if len(r.columns) == 0 && !r.found.Failed() {
		r.fail(fault.BatchWithoutColumns, "nenhuma coluna troca uma chave do modelo; dê a elas títulos como valor, prazo, juros ou processo.autor")
	}
	r.legend = "Colunas: " + strings.Join(legend, "; ") + "."
}

// mostListed is how many faults of one code a table lists before it sums up the rest.
const mostListed = 100

// takeRowFaults moves to each row, by line, what is wrong with it alone. What
// casts doubt on a whole column, or on rows that it does not name, stays with the batch.
func (r *rows) takeRowFaults() map[int]fault.List {
	own, total := map[int]fault.List{}, map[string]int{}
	for _, row := range r.table.Rows {
		own[row.Place().Line] = nil
	}
	for _, f := range r.found {
		total[f.Code]++
	}
	r.found = slices.DeleteFunc(r.found, func(f fault.Fault) bool {
		_, isRow := own[f.Line]
		mine := isRow && total[f.Code] <= mostListed && slices.Contains([]string{fault.TooManyFields, fault.NumberSplitByComma, fault.MixedSeparators, fault.HiddenRow}, f.Code)
		if mine {
			own[f.Line] = append(own[f.Line], f)
		}
		return mine
	})
	return own
}

func (r *rows) item(row table.Row, found fault.List) *item {
	it := &item{place: row.Place(), found: found}
	if r.naming >= 0 && !row.At(r.naming).Empty() {
		it.label = it.read(row.At(r.naming), table.Text)
	}
	it.label = cmp.Or(it.label, "linha-"+strconv.Itoa(it.place.Line))
	it.wanted = []string{it.label}

	var overrides []cases.Override
	var blank []string
	var values strings.Builder
	for _, c := range r.columns {
		if cell := row.At(c.index); cell.Empty() {
			blank = append(blank, c.key)
		} else {
			o := cases.Override{Key: c.key, Text: it.read(cell, c.kind), Place: cell.Place()}
			overrides = append(overrides, o)
			fmt.Fprintf(&values, "%s: %s\n", o.Key, o.Text)
		}
	}
	if blank != nil {
		it.found = append(it.found, warning(it.place, fault.EmptyCell, "a linha não traz "+strings.Join(blank, ", ")+"; vale o que está no modelo"))
	}
	// The whole table's digest would change every laudo when one row does.
	it.row = &record.Input{Name: filepath.Base(r.path) + ", valores da linha deste caso", SHA256: output.Digest([]byte(values.String()))}
	it.source = func() (cases.Source, fault.List) { return r.source(overrides), nil }
	return it
}

// read returns a cell as it would be typed in the case file.
func (it *item) read(cell table.Cell, kind table.Kind) string {
	text, err := cell.Text()
	if err != nil {
		it.found = append(it.found, cell.Fault(err))
	}
	// A date that lost its format is a number. Any other mistake is for the case's reader to word.
	if _, notNumber := strconv.Atoi(text); notNumber == nil && kind == table.Date {
		if day, err := cell.Date(); err == nil {
			return day.String()
		}
	}
	return text
}

func (r *rows) source(overrides []cases.Override) cases.Source {
	src, files := r.model, rowFiles{Files: r.model.Files, folder: cases.Dir(filepath.Dir(r.path))}
	for _, o := range overrides {
		if strings.HasSuffix(o.Key, ".arquivo") {
			files.own = append(files.own, strings.ReplaceAll(o.Text, `\`, "/"))
		}
	}
	src.Files, src.Overrides = files, overrides
	return src
}

// rowFiles finds the files that a row names beside the table, and the others beside the model.
type rowFiles struct {
	cases.Files
	folder cases.Files
	own    []string
}

func (f rowFiles) ReadFile(name string, limit int64) ([]byte, error) {
	if slices.Contains(f.own, name) {
		return f.folder.ReadFile(name, limit)
	}
	return f.Files.ReadFile(name, limit)
}

// checkSharedPayments warns when one borrower's payments, left in the model, would count for everyone.
func (r *rows) checkSharedPayments() {
	defer func() { _ = recover() }() // the row's own run reports it
	isPayments := func(key string) bool { return key == "pagamentos.arquivo" || key == "pagamentos.tabela" }
	if !slices.ContainsFunc(r.columns, func(c column) bool {
		return isPayments(c.key) || c.key == "contrato.valor" || c.key == "contrato.assinatura"
	}) {
		return
	}
	for _, it := range r.items[:min(len(r.items), 10)] {
		src, _ := it.source()
		src.Overrides = slices.Clone(src.Overrides)
		for i, o := range src.Overrides {
			if isPayments(o.Key) {
				src.Overrides[i].Text = ""
			}
		}
		if c, _ := cases.Read(src); c != nil {
			if n := len(c.Engine.Payments); n > 0 {
				r.found = append(r.found, warning(fault.Place{File: r.model.Name, Key: "pagamentos"}, fault.ModelPaymentsKept,
					"o modelo traz "+usage.Count(n, "pagamento", "pagamentos")+"; o que as linhas não trocarem vale para todas. Se são de um contrato só, retire-os e use a coluna pagamentos.arquivo"))
			}
			return
		}
	}
}
