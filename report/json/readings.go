package json

import (
	"slices"

	"laudo/engine/record"
	"laudo/report/internal/readings"
)

// fileReading is how a table was taken from its file.
type fileReading struct {
	Key         string         `json:"chave"`
	Contract    string         `json:"contrato,omitempty"`
	File        string         `json:"arquivo"`
	SHA256      string         `json:"sha256"`
	Format      string         `json:"formato"`
	Sheet       string         `json:"aba,omitempty"`
	Pages       []int          `json:"paginas,omitempty"`
	Scanned     bool           `json:"digitalizado"`
	Columns     []readColumn   `json:"colunas"`
	Unread      []heading      `json:"colunas_nao_lidas"`
	Aside       []rowNote      `json:"linhas_de_fora"`
	Mended      []rowNote      `json:"corrigidos"`
	Doubts      []rowNote      `json:"em_duvida"`
	Remarks     []string       `json:"observacoes"`
	Footing     record.Footing `json:"conferencia"`
	FootingText string         `json:"contas,omitempty"`
}

type readColumn struct {
	Key string `json:"chave"`
	heading
}

type rowNote struct {
	Page   int    `json:"pagina,omitempty"`
	Line   int    `json:"linha,omitempty"`
	Column string `json:"coluna,omitempty"`
	Text   string `json:"texto"`
	Reason string `json:"motivo"`
}

func newFileReading(r *record.Reading) fileReading {
	note := func(n *record.RowNote) rowNote {
		return rowNote{n.Place.Page, n.Place.Line, readings.ColumnAt(r, n.Place), n.Text, n.Reason}
	}
	out := fileReading{
		Key: r.Key, Contract: r.Contract, File: r.File.Name, SHA256: r.File.SHA256, Format: r.Format, Sheet: r.Sheet, Pages: r.Pages, Scanned: r.Scanned,
		Columns: []readColumn{}, Unread: []heading{}, Mended: each(r.Mended, note), Doubts: each(r.Doubts, note),
		Aside:   each(slices.DeleteFunc(slices.Clone(r.Aside), func(n record.RowNote) bool { return !n.Figures }), note),
		Remarks: append([]string{}, r.Remarks...), Footing: r.Footing, FootingText: r.FootingText,
	}
	for _, c := range r.Columns {
		if c.Key == "" {
			out.Unread = append(out.Unread, heading{c.Title, c.Letter})
		} else {
			out.Columns = append(out.Columns, readColumn{c.Key, heading{c.Title, c.Letter}})
		}
	}
	return out
}
