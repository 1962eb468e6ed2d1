package layout

import "testing"

func TestTitlesOfASeriesThatWrapAtAFigure(t *testing.T) {
	for text, want := range map[string]string{
		`
          janeiro   fevereiro   março
           2010       2010      2010
Brasil       1,04        0,46    0,72`: "#|janeiro 2010|fevereiro 2010|março 2010\nBrasil|1,04|0,46|0,72\n",
		`
              ÍNDICE     NO       3      12
ANO    MÊS    NÚMERO    MÊS   MESES   MESES
2010   JAN    953,78   1,04    2,80    5,89
       FEV    958,17   0,46    1,96    5,78`: "#ANO|MÊS|ÍNDICE NÚMERO|NO MÊS|3 MESES|12 MESES\n2010|JAN|953,78|1,04|2,80|5,89\n|FEV|958,17|0,46|1,96|5,78\n",
	} {
		if got := shown(Rows(printed(text))); got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}
