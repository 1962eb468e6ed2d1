package sgs

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
)

// Row is one value of a series. End is zero unless the service states the end
// of the period, as it does for the TR.
type Row struct {
	Start, End calendar.Date
	Value      decimal.Decimal
}

// errNotList is a body that is not the service's array of values.
var errNotList = errors.New("o conteúdo não é uma lista de valores do SGS, ou está incompleto")

// number bounds digits and exponent, so that no reply makes a huge decimal.
var number = typed.Pattern(`^-?\d{1,18}([.,]\d{1,20})?([eE][-+]?\d{1,2})?$`)

// Parse reads the service's JSON into rows sorted by start and end. Rows with
// no value are left out. The errors are in Portuguese.
func Parse(body []byte) ([]Row, error) {
	var items []struct { // names match in any case, which takes datafim too
		Start string          `json:"data"`
		End   string          `json:"dataFim"`
		Value json.RawMessage `json:"valor"`
	}
	if json.Unmarshal(bytes.TrimPrefix(body, []byte("\uFEFF")), &items) != nil || items == nil {
		return nil, errNotList
	}
	rows := make([]Row, 0, len(items))
	for _, item := range items {
		var row Row
		var err error
		row.Start, err = parseDate(item.Start)
		if err == nil && item.End != "" {
			row.End, err = parseDate(item.End)
		}
		if err != nil {
			return nil, err
		}
		if item.Value == nil {
			return nil, fmt.Errorf("falta o campo valor em %s", row.Start)
		}
		text := strings.TrimSpace(strings.Trim(string(item.Value), `"`))
		if text == "null" || text == "" || text == "-" {
			continue
		}
		if !number().MatchString(text) {
			return nil, fmt.Errorf("o valor %s, de %s, não é um número", typed.Quote(text), row.Start)
		}
		row.Value = decimal.RequireFromString(strings.Replace(text, ",", ".", 1))
		rows = append(rows, row)
	}
	sortRows(rows)
	return rows, nil
}

func sortRows(rows []Row) {
	slices.SortStableFunc(rows, func(a, b Row) int {
		return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End))
	})
}

func parseDate(s string) (calendar.Date, error) {
	t, err := time.Parse("02/01/2006", s)
	if err != nil || t.Year() < 1900 {
		return 0, fmt.Errorf("%s não é uma data no formato dd/mm/aaaa", typed.Quote(s))
	}
	return calendar.NewDate(t.Year(), int(t.Month()), t.Day()), nil
}

// failure is a request that gave no values, and whether another try may.
type failure struct {
	reason    string
	transient bool
	slow      bool // the time ran out, which a shorter period may avoid
	silent    bool // no reply came at all
}

func (f failure) Error() string { return f.reason }

// Silent reports whether a fetch failed for want of any reply, which says nothing of that one series.
func Silent(err error) bool {
	var f failure
	return errors.As(err, &f) && f.silent
}

// errTooWide is the refusal of more than ten years of a daily series.
var errTooWide = failure{reason: "o serviço recusou o período pedido (HTTP 406)"}

// readReply reads a reply by its body first, since the status may mislead: a
// rejection comes as a page under 200, and an empty range as an error under 404.
func readReply(status int, body []byte) ([]Row, error) {
	var refusal struct {
		Detail json.RawMessage `json:"erro"` // an object or a string
	}
	if json.Unmarshal(body, &refusal) == nil && refusal.Detail != nil {
		if bytes.Contains(refusal.Detail, []byte("Value(s) not found")) || status == 404 {
			return nil, nil
		}
	}
	switch {
	case status == 406:
		return nil, errTooWide
	case status == 408 || status == 504:
		return nil, failure{reason: fmt.Sprintf("o serviço não respondeu a tempo (HTTP %d)", status), transient: true, slow: true}
	case status == 429 || status >= 500:
		return nil, failure{reason: fmt.Sprintf("o serviço está indisponível (HTTP %d)", status), transient: true}
	case status != 200:
		return nil, failure{reason: fmt.Sprintf("o serviço recusou o pedido (HTTP %d)", status)}
	case bytes.HasPrefix(bytes.TrimLeft(body, "\uFEFF \t\r\n"), []byte("<")):
		return nil, failure{reason: "o serviço respondeu com uma página de erro, como faz ao rejeitar um pedido ou quando a série não existe", transient: true}
	}
	rows, err := Parse(body)
	if err != nil {
		return nil, failure{reason: "resposta inválida: " + err.Error(), transient: errors.Is(err, errNotList)}
	}
	return rows, nil
}
