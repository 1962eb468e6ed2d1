package dating

import (
	"fmt"
	"strings"
	"testing"

	"laudo/cases/internal/typed"
)

func TestComplete(t *testing.T) {
	for _, c := range []struct {
		above, dates string
		year         int
		want         string
	}{
		{"Período: 15/12/2018 a 14/01/2019", "14/12;20/12 D;02/jan;14 JAN", 0, "14/12/2018 20/12/2018 2/1/2019 14/1/2019"},
		{"Extrato de 15/12 a 14/01/2019", "14/01;02/01;20/12", 0, "14/1/2019 2/1/2019 20/12/2018"},
		{"Conta 54.321-0 Mês de referência: JANEIRO/2019", "31/12;02/01 10:15", 0, "31/12/2018 2/1/2019"},
		{"Extrato mensal 03/2020", "28;02;15;31", 0, "28/2/2020 2/3/2020 15/3/2020 31/3/2020"},
		{"Entre 01/01/2018 e 31/12/2019", "10/01;10/06;10/11;10/04;10/09", 0, "10/1/2018 10/6/2018 10/11/2018 10/4/2019 10/9/2019"},
		{"Entre 01/01/2018 e 31/12/2019", "10/03;10/04", 0, "10/3/0 10/4/0"},
		{"Vencimento: 10/02/2024 Próximo vencimento 10/03/2024", "20/01;15/11;02/02", 0, "20/1/2024 15/11/2023 2/2/2024"},
		{"", "15/01;20/09;16/01;18/01", 2023, "15/1/2024 20/9/2023 16/1/2024 18/1/2024"},
		{"Emitido em 05/01/2021", "30/11;20/12", 0, "30/11/2020 20/12/2020"},
		{"Emitido em 08/10/2021", "10/10;06/10;04/10", 0, "10/10/2021 6/10/2021 4/10/2021"},
		{"Emitido em 07/08/2021", "04/08;02/08;28/10;15/07", 0, "4/8/2021 2/8/2021 28/10/2020 15/7/2021"},
		{"Juntado em 14/06/2023", "30/11;20/12", 0, "30/11/0 20/12/0"},
		{"", "05/01;30/12;20/12", 2016, "5/1/2017 30/12/2016 20/12/2016"},
		{"", "30/12;02/01/2021 03/01 10:15;05/01;Seg, 5/ abr/ 2021", 0, "30/12/2020 2/1/2021 5/1/2021 5/4/2021"},
	} {
		var span Span
		span.Read(c.above)
		var days []Day
		for text := range strings.SplitSeq(c.dates, ";") {
			p, ok := typed.Partial(text)
			if !ok {
				t.Errorf("%q is not read", text)
			}
			days = append(days, Day{PartialDate: p, Span: span})
		}
		Complete(days, c.year, true)
		var got []string
		for _, d := range days {
			got = append(got, fmt.Sprintf("%d/%d/%d", d.Day, d.Month, d.Year))
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s under %q gives %v, want %s", c.dates, c.above, got, c.want)
		}
	}
}

func TestWhatIsNoDate(t *testing.T) {
	for _, text := range []string{"00/00/0000", "31/02", "31/02/2024", "12/25/2024", "10/03/202", "10/03/20245", "10,50", "32", "10 parcelas", "03/2024", "Saldo"} {
		if p, ok := typed.Partial(text); ok {
			t.Errorf("%q is read as %v", text, p)
		}
	}
}
