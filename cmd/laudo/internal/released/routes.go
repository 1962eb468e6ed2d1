package main

import (
	"bufio"
	"bytes"
	"fmt"
	"go/ast"
	"io"
	"mime/multipart"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"time"
)

// requests are sent to the page. A POST carries a released sample.
var requests = []string{
	"GET /", "GET /laudo.css", "GET /api/catalog",
	"POST /api/preview", "POST /api/preview?view=months", "POST /api/preview?view=document",
	"POST /api/download/pdf", "POST /api/download/docx", "POST /api/download/xlsx", "POST /api/download/yaml", "POST /api/download/zip",
}

var (
	routeLiteral = regexp.MustCompile(`^"((?:GET|HEAD|POST|PUT|PATCH|DELETE) /\S*)"$`)
	pageAddress  = regexp.MustCompile(`http://127\.0\.0\.1:\d+`)
)

// listRoutes lists the patterns in the page's sources, and what the running page answers.
func listRoutes(p *program) (listing, error) {
	l := listing{}
	if err := l.addPatterns(p.module); err != nil {
		return nil, err
	}
	page := p.command(p.scratch, "web", "--porta", "0", "--sem-navegador")
	stdout, err := page.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if err := page.Start(); err != nil {
		return nil, err
	}
	defer func() {
		_ = page.Process.Kill()
		_ = page.Wait() // it reports the kill
	}()
	greeting, _ := bufio.NewReader(stdout).ReadString('\n')
	address := pageAddress.FindString(greeting)
	if address == "" {
		return nil, fmt.Errorf("laudo web gave no address: %q", greeting)
	}
	sample, err := os.ReadFile(filepath.Join(p.files, samplesDir, smallSample))
	if err != nil {
		return nil, err
	}
	for _, request := range requests {
		if err := l.addReply(address, request, sample); err != nil {
			return nil, err
		}
	}
	return l, nil
}

func (l listing) addPatterns(m *module) error {
	for path := range m.packages {
		if !strings.HasPrefix(path, "laudo/cmd/laudo/web") {
			continue
		}
		_, files, err := m.parse(path)
		if err != nil {
			return err
		}
		for _, file := range files {
			for node := range ast.Preorder(file) {
				if literal, ok := node.(*ast.BasicLit); ok && routeLiteral.MatchString(literal.Value) {
					l.add(strings.Trim(literal.Value, `"`), "pattern")
				}
			}
		}
	}
	return nil
}

func (l listing) addReply(address, request string, sample []byte) error {
	method, path, _ := strings.Cut(request, " ")
	var body bytes.Buffer // which never fails a write
	form := multipart.NewWriter(&body)
	if method == http.MethodPost {
		_ = form.WriteField("name", smallSample)
		_ = form.WriteField("source", string(sample))
		_ = form.Close()
	}
	r, err := http.NewRequest(method, address+path, &body)
	if err != nil {
		return err
	}
	r.Header.Set("Content-Type", form.FormDataContentType())
	reply, err := (&http.Client{Timeout: 2 * time.Minute}).Do(r)
	if err != nil {
		return err
	}
	defer reply.Body.Close()
	content, err := io.ReadAll(reply.Body)
	if err != nil {
		return err
	}
	kind, _, _ := strings.Cut(reply.Header.Get("Content-Type"), ";")
	l.add(request, reply.Status, kind)
	if name := reply.Header.Get("X-File-Name"); name != "" {
		l.add(request, "X-File-Name="+name)
	}
	// Only the top of a reply is listed here: json.txt has every field.
	if kind == "application/json" {
		fields := listing{}
		if err := fields.addValue("", content); err != nil {
			return err
		}
		for field := range fields {
			if strings.Count(field, ".") == 1 && !strings.HasSuffix(field, "]") {
				l.add(request, field)
			}
		}
	}
	return nil
}
