package main

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"laudo/cmd/laudo/internal/specimen"
)

// drawnStatement is a random statement and the file that it is printed to.
type drawnStatement struct {
	*specimen.Statement
	path string
}

// producers are the programs that print statements. Each has its own seeds, from its offset.
var producers = []struct {
	name, extension string
	count           int
	offset          uint64
	print           func(*testing.T, []drawnStatement)
}{
	{"csv", ".csv", 140, 0, saveAsCSV},
	{"html", ".xls", 70, 100_000, saveAsHTML},
	{"gofpdf", ".pdf", 140, 200_000, printWithGofpdf},
	{"rotated", ".pdf", 14, 300_000, printRotated},
	{"chromium", ".pdf", 28, 400_000, printWithChromium},
	{"libreoffice", ".pdf", 21, 500_000, printWithLibreOffice},
}

func saveEach(t *testing.T, drawn []drawnStatement, content func(*specimen.Statement) ([]byte, error)) {
	t.Helper()
	for _, s := range drawn {
		data, err := content(s.Statement)
		if err != nil {
			t.Fatal(err)
		}
		save(t, s.path, string(data))
	}
}

func saveAsCSV(t *testing.T, drawn []drawnStatement) { saveEach(t, drawn, (*specimen.Statement).CSV) }

func saveAsHTML(t *testing.T, drawn []drawnStatement) {
	saveEach(t, drawn, func(s *specimen.Statement) ([]byte, error) { return s.HTML(), nil })
}

func printWithGofpdf(t *testing.T, drawn []drawnStatement) {
	saveEach(t, drawn, (*specimen.Statement).PDF)
}

// printRotated gives landscape pages as JasperReports does, turned by /Rotate, and locks them with AES.
func printRotated(t *testing.T, drawn []drawnStatement) {
	for _, s := range drawn {
		s.Style.Turned, s.Style.Protected = true, false
	}
	printWithGofpdf(t, drawn)
	for _, s := range drawn {
		runOutside(t, "qpdf", "--rotate=+90", "--encrypt", "", "dono", "256", "--extract=n", "--", "--replace-input", s.path)
	}
}

func printWithLibreOffice(t *testing.T, drawn []drawnStatement) {
	work := t.TempDir()
	args := []string{"-env:UserInstallation=file://" + filepath.ToSlash(work) + "/profile", "--headless", "--convert-to", "pdf", "--outdir", filepath.Dir(drawn[0].path)}
	for _, s := range drawn {
		args = append(args, save(t, filepath.Join(work, strings.TrimSuffix(filepath.Base(s.path), ".pdf")+".html"), string(s.HTML())))
	}
	runOutside(t, "soffice", args...)
}

func printWithChromium(t *testing.T, drawn []drawnStatement) {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(outside(t, "chromium")), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	allocator, release := chromedp.NewExecAllocator(t.Context(), options...)
	defer release()
	ctx, quit := chromedp.NewContext(allocator)
	defer quit()
	html := filepath.Join(t.TempDir(), "extrato.html")
	saveEach(t, drawn, func(s *specimen.Statement) ([]byte, error) {
		return printPage(ctx, "file://"+filepath.ToSlash(save(t, html, string(s.HTML()))), s.Style.Filed)
	})
}

// printPage prints as a user would, who may leave the browser's header and footer on.
func printPage(ctx context.Context, address string, margins bool) ([]byte, error) {
	if err := chromedp.Do(ctx, chromedp.Navigate(address)); err != nil {
		return nil, err
	}
	return chromedp.Run(ctx, chromedp.PrintToPDF(chromedp.PDFPreferCSSPageSize(), func(p *page.PrintToPDFParams) { p.DisplayHeaderFooter = &margins }))
}

// outside returns the path of a program. Without it the test is skipped, but fails when CI=true.
func outside(t *testing.T, program string) string {
	t.Helper()
	path, err := exec.LookPath(program)
	if err != nil && os.Getenv("CI") == "true" {
		t.Fatalf("%s is required when CI=true: %v", program, err)
	} else if err != nil {
		t.Skipf("%s is not installed", program)
	}
	return path
}

func runOutside(t *testing.T, program string, args ...string) {
	t.Helper()
	if out, err := exec.CommandContext(t.Context(), outside(t, program), args...).CombinedOutput(); err != nil {
		t.Fatalf("%s: %v\n%s", program, err, out)
	}
}
