package xls

import (
	"slices"
	"strings"
	"testing"

	"laudo/cases/internal/table/format/sheettest"
	"laudo/cases/internal/table/grid"
)

func biff8(globals, records string) string { return book(0x600, globals, sheet{"Plan1", records}) }

func examples() map[string]sheettest.Example {
	// Four strings: one that turns wide in a CONTINUE, a rich one whose runs cross into the next,
	// one with phonetic data, and one whose characters all come after its header.
	shared := rec(0xFC, u32(4, 4), u16(8), "\x00Cr\xe9d") + rec(0x3C, "\x01", wide("ito€"), u16(5), "\x08", u16(2), "Juros", u16(0, 1, 2)) +
		rec(0x3C, u16(1), u16(3), "\x04", u32(3), "IOF", "xyz", u16(4), "\x00") + rec(0x3C, "\x00Mora")
	var useShared string
	for i := range 4 {
		useShared += rec(0xFD, u16(0, i, plain), u32(int64(i)))
	}
	several := book(0x600, "", sheet{"Capa", label(0, 0, "capa")}, sheet{".Velha", label(0, 0, "data")}, sheet{"Extrato", label(1, 0, "data")})
	whole := compound("Workbook", biff8("", label(0, 0, "a")))
	return map[string]sheettest.Example{
		"shared strings": {File: compound("Workbook", biff8(shared, useShared)), Want: "A1=Crédito€ B1=Juros C1=IOF D1=Mora"},
		"formats": {File: biff8("", number(0, 0, date, 34897.9)+number(0, 1, percent, 0.0337)+number(0, 2, debit, 1.06)+number(0, 3, plain, 1.033)),
			Want: "A1=17/07/1995 B1=3,37% C1=-1,06 D1=1,0330"},
		"1904": {File: biff8(rec(0x22, u16(1)), number(0, 0, date, 33435)), Want: "A1=17/07/1995"},
		"packed numbers": {File: biff8("", rec(0x27E, u16(0, 0, plain), u32(-28614<<2|3))+
			rec(0xBD, u16(0, 2), u16(date), u32(34897<<2|2), u16(plain), u32(0x3FF80000), u16(plain), u32(0x405EC001), u16(4))),
			Want: "A1=-286,14 C1=17/07/1995 D1=1,5 E1=1,23"},
		"results": {File: biff8("", formula(0, 2, f64(1240.9))+formula(1, 0, u16(0, 0, 0, 0xFFFF))+rec(0x4BC)+rec(0x207, u16(4), "\x00Paga")+
			formula(2, 0, u16(1, 1, 0, 0xFFFF))+formula(3, 0, u16(2, 7, 0, 0xFFFF))+formula(4, 0, u16(3, 0, 0, 0xFFFF))+formula(5, 2, f64(0))+
			rec(0x205, u16(0, 6, plain), "\x17\x01")+rec(0x205, u16(0, 7, plain), "\x00\x00")),
			Want: "A1=1240,9 B1=Paga C1=sim D1=#DIV/0!! F1=0 G1=#REF!! H1=não"},
		"zeros for results":  {File: biff8("", formula(0, 2, f64(0))), Want: "A1=0!"},
		"blanks for results": {File: biff8("", formula(0, 0, u16(0xFF03, 0, 0, 0xFFFF))), Want: "A1=(fórmula)!"},
		"out of order": {File: biff8("", label(2, 1, "d")+label(0, 1, "velho")+label(2, 0, "c")+label(0, 1, "b")+label(0, 0, " a ")),
			Want: "A1=a B1=b A3=c B3=d"},
		"hidden and merged": {File: biff8("", rec(0x208, u16(0, 0, 1, 255, 0, 0, 0x120, 15))+label(0, 0, "a")+rec(0xE5, u16(2, 0, 2, 0, 0, 4, 4, 0, 3))),
			Want: "A1=a (hidden) A1:3"},
		"a chart's points": {File: biff8("", number(0, 0, plain, 1)+substream(0x600, 0x20, number(0, 0, plain, 9))+number(1, 0, plain, 2)), Want: "A1=1 A2=2"},
		"the right sheet":  {File: several, Want: "A2=data"},
		"a named sheet":    {File: several, Sheet: "velha", Want: "A1=data"},
		"two sheets fit":   {File: book(0x600, "", sheet{"A", label(0, 0, "data")}, sheet{"B", label(0, 0, "data")}), Want: "!aba-ambigua"},

		"BIFF5": {File: compound("Book", book(0x500, rec(0x42, u16(850)), sheet{"Plan1", rec(0x204, u16(0, 0, plain, 6), "Cart\xc6o") + number(0, 1, debit, 2) + number(0, 2, date, 34897)})),
			Want: "A1=Cartão B1=-2 C1=17/07/1995"},
		"BIFF4": {File: rec(0x409, u16(0, 0x10, 0)) + rec(0x41E, u16(0), "\x07General") + rec(0x41E, u16(0), "\x08dd/mm/yy") +
			rec(0x443, u16(0, 0, 0, 0, 0, 0)) + rec(0x443, u16(0x100, 0, 0, 0, 0, 0)) + number(0, 0, 1, 34897) + rec(0x406, u16(0, 1, 0), f64(2.5), u16(0, 0)) + rec(0x0A),
			Want: "A1=17/07/1995 B1=2,5"},
		"BIFF2": {File: rec(0x09, u16(2, 0x10)) + rec(0x1E, "\x07General") + rec(0x1E, "\x08dd/mm/yy") + rec(0x02, u16(0, 0), "\x00\x01\x00", u16(34897)) +
			rec(0x04, u16(0, 1), "\x00\x00\x00\x06Cart\xe3o") + rec(0x03, u16(0, 2), "\x00\x00\x00", f64(-1.5)) + rec(0x0A),
			Want: "A1=17/07/1995 B1=Cartão C1=-1,5"},
		"a script's export": {File: substream(0, 0x10, rec(0x204, u16(0, 0, 0, 7), "Cartão")+number(0, 1, 0, 10)), Want: "A1=Cartão B1=10"},

		"password":         {File: biff8(rec(0x2F, u16(1)), ""), Want: "!arquivo-com-senha"},
		"Excel 4 workbook": {File: rec(0x409, u16(0, 0x100, 0)), Want: "!formato-xls"},
		"another document": {File: compound("PowerPoint Document", ""), Want: "!formato-desconhecido"},
		"no sheet":         {File: book(0x600, ""), Want: "!tabela-vazia"},
		"cut container":    {File: whole[:len(whole)-600], Want: "!arquivo-corrompido"},
		"cut sheet":        {File: strings.TrimSuffix(biff8("", label(0, 0, "a")), rec(0x0A)), Want: "!arquivo-corrompido"},
		"cut number":       {File: biff8("", rec(0x203, u16(0, 0, 0, 1))), Want: "!arquivo-corrompido"},
		"missing string":   {File: biff8(rec(0xFC, u32(1<<31, 1<<31)), useShared), Want: "!arquivo-corrompido"},
		"endless string":   {File: biff8(rec(0xFC, u32(1, 1), u16(0xFFFF), "\x05", u32(1<<31)), ""), Want: "!arquivo-corrompido"},
		"false size":       {File: strings.Replace(whole, u32(2, 4096, 0), u32(2, 1<<31, 0), 1), Want: "!arquivo-corrompido"},
	}
}

func TestRead(t *testing.T) { sheettest.Expect(t, Read, examples()) }

func TestLimits(t *testing.T) {
	// Every sheet claims the records of the first.
	long := strings.Repeat(rec(0x201, u16(0, 0, 0)), 50_000)
	list := func(offset int) string {
		return substream(0x600, 5, strings.Repeat(rec(0x85, u32(int64(offset)), u16(0), "\x01\x00a"), 1000))
	}
	sheettest.Expect(t, Read, map[string]sheettest.Example{
		"sheets":            {File: book(0x600, "", slices.Repeat([]sheet{{"a", ""}}, 1001)...), Want: "!abas-demais"},
		"overlapped sheets": {File: list(len(list(0))) + substream(0x600, 0x10, long), Want: "!arquivo-corrompido"},
	})
}

func TestTextIsNoWorkbook(t *testing.T) {
	if Is(grid.File{Data: []byte(wide("\t\tdata\tvalor\n"))}) {
		t.Error("UTF-16 that starts with a tab was taken for BIFF2")
	}
}

func FuzzRead(f *testing.F) { sheettest.Fuzz(f, Read, examples()) }
