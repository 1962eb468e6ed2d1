package facts

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"laudo/engine/fault"
	"laudo/engine/record"
	"laudo/report/internal/readings"
	"laudo/report/internal/terms"
)

// Arquivo is a file that the case was read from.
type Arquivo struct {
	Nome, SHA256 string
	Paginas      string // of a PDF, those that were read: "páginas 3 a 9 e 12"
}

func files(rec *record.Record) []Arquivo {
	return each(rec.Inputs, func(in record.Input) Arquivo {
		var pages []int
		for _, r := range rec.Readings {
			if r.File == in {
				pages = append(pages, r.Pages...)
			}
		}
		slices.Sort(pages)
		return Arquivo{in.Name, in.SHA256, readings.Pages(slices.Compact(pages))}
	})
}

// ArquivoLido is how one of the case's tables was taken from its file.
type ArquivoLido struct {
	Assunto            Nome // "planilha do credor", "pagamentos do contrato A"
	Nome, Formato, Aba string
	Paginas            string // as in Arquivo
	Digitalizado       bool   // its text was recognised in a picture
	Observacoes        []string
	ColunasNaoLidas    []string
	DeFora             []LinhasDeFora // those that have figures
	LinhasDeFora       int            // in all of DeFora
	Corrigidos         []ValorLido
	EmDuvida           []ValorLido
	// Fecha, FechaEmParte and NaoFecha are all false for a table with no sum to try. Contas is a sentence on those tried; it may be empty.
	Fecha, FechaEmParte, NaoFecha bool
	Contas                        string
}

// LinhasDeFora are the rows that were left out for one reason.
type LinhasDeFora struct {
	Linhas int
	Motivo string // follows "por ser"
	Onde   string // "página 3" or "linhas 4 e 9"; empty if they are in too many places
}

// ValorLido is a figure of a scan that was mended or is in doubt.
type ValorLido struct {
	Pagina, Linha       int
	Coluna, Texto, Nota string
}

func newReadFile(r record.Reading) *ArquivoLido {
	figure := func(n record.RowNote) ValorLido {
		return ValorLido{n.Place.Page, n.Place.Line, readings.ColumnAt(&r, n.Place), n.Text, sentence(n.Reason)}
	}
	x := &ArquivoLido{
		Assunto: Nome(tableName(&r)), Nome: r.File.Name, Formato: r.Format, Aba: r.Sheet, Paginas: readings.Pages(r.Pages), Digitalizado: r.Scanned,
		Observacoes: each(r.Remarks, sentence), ColunasNaoLidas: readings.Unread(&r), Corrigidos: each(r.Mended, figure), EmDuvida: each(r.Doubts, figure),
		Fecha: r.Footing == record.Foots, FechaEmParte: r.Footing == record.FootsInPart,
		NaoFecha: r.Footing == record.DoesNotFoot, Contas: sentence(r.FootingText),
	}
	for _, g := range readings.Aside(&r, true) {
		x.DeFora = append(x.DeFora, LinhasDeFora{len(g.Rows), g.Reason, g.Where()})
		x.LinhasDeFora += len(g.Rows)
	}
	return x
}

var tableNames = map[string]string{
	"pagamentos": "pagamentos", "planilha_do_credor": "planilha do credor", "lancamentos": "lançamentos", "parcelas": "cronograma de parcelas",
}

// tableName says what a table is by its key.
func tableName(r *record.Reading) string {
	if series, ok := strings.CutPrefix(r.Key, "series."); ok {
		return "série " + series
	}
	name, ok := tableNames[r.Key[strings.LastIndex(r.Key, ".")+1:]]
	switch {
	case strings.HasPrefix(r.Key, "esclarecimentos."):
		return "cálculo apresentado pela parte"
	case !ok:
		name = "tabela"
	}
	if r.Contract != "" {
		name += " (" + terms.ContractName(r.Contract) + ")"
	}
	return name
}

// caveat words a warning for the document, with its page if it is about a PDF.
func caveat(f fault.Fault) string {
	if f.Page == 0 {
		return sentence(f.Message)
	}
	return sentence(fmt.Sprintf("%s (%s, página %d do arquivo)", item(f.Message), path.Base(f.File), f.Page))
}

// scanCaveats puts each scan among the caveats, which the first page counts.
func scanCaveats(all []record.Reading) (caveats []string) {
	for _, r := range all {
		if !r.Scanned {
			continue
		}
		text := "O arquivo " + r.File.Name + " – " + tableName(&r) + " – foi lido por reconhecimento de caracteres, que pode trocar algarismos"
		var outcome []string
		if n := len(r.Mended); n > 0 {
			outcome = append(outcome, readings.Count(n, "valor foi corrigido", "valores foram corrigidos")+" na leitura")
		}
		if n := len(r.Doubts); n > 0 {
			outcome = append(outcome, readings.Count(n, "valor ficou", "valores ficaram")+" em dúvida")
		}
		if outcome != nil {
			text += ": " + readings.Join(outcome)
		}
		caveats = append(caveats, text+".")
	}
	return caveats
}
