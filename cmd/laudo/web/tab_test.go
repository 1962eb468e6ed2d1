package web

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/accessibility"
	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

var screenshots = flag.String("screenshots", "", "folder in which to save a picture of each step")

// patience is how long a condition may take on a busy machine. Nothing waits a fixed time.
const patience = 90 * time.Second

// tab drives a tab of Chromium as a user of the keyboard would: it never uses the mouse.
type tab struct {
	*testing.T
	ctx       context.Context
	browser   context.Context
	close     func()
	downloads string
}

// openPage starts the program and a browser with an empty profile, and opens the first screen.
func openPage(t *testing.T) (*tab, program) {
	t.Helper()
	t.Parallel() // each test has its own program and browser, and spends much of its time waiting
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(need(t, "chromium")), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.Flag("no-sandbox", os.Geteuid() == 0),
		// The browser's own address bar and menus are web pages, which it would load at each start.
		chromedp.Flag("disable-features", "Translate,BlinkGenPropertyTrees,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton"),
		chromedp.Flag("disable-smooth-scrolling", true))
	p := startProgram(t, "0")
	allocator, release := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(release)
	ctx, quit := chromedp.NewContext(allocator)
	t.Cleanup(quit)
	first := &tab{T: t, ctx: ctx, browser: ctx, downloads: t.TempDir()}
	first.must(chromedp.Do(ctx))
	_, err := chromedp.CallBrowser(ctx, browser.SetDownloadBehavior,
		browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: first.downloads})
	first.must(err)
	return first.newTab(p.address), p
}

// newTab fails the test on any exception or breach of the content security policy.
func (b *tab) newTab(address string) *tab {
	b.Helper()
	ctx, cancel := chromedp.NewContext(b.browser)
	messages, ended := chromedp.Console(ctx), make(chan struct{})
	go func() {
		defer close(ended)
		for m, err := range messages {
			if err != nil {
				return
			}
			if m.Type == chromedp.ConsoleException || m.Source == "security" {
				b.Errorf("%s:%d: %s", m.URL, m.Line+1, m.Text)
			}
		}
	}()
	opened := &tab{T: b.T, ctx: ctx, browser: b.browser, downloads: b.downloads, close: func() { cancel(); <-ended }}
	b.Cleanup(opened.close)
	_, err := chromedp.Call(ctx, page.SetInterceptFileChooserDialog, page.SetInterceptFileChooserDialogParams{Enabled: true})
	b.must(err)
	opened.do(chromedp.EmulateViewport(1366, 768), chromedp.Navigate(address))
	return opened
}

func (b *tab) must(err error) {
	b.Helper()
	if err != nil {
		b.Fatal(err)
	}
}

func (b *tab) do(actions ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	b.must(chromedp.Do(ctx, actions...))
}

// script fills each %s of a piece of JavaScript with a string.
func script(format string, texts ...string) string {
	literals := make([]any, len(texts))
	for i, text := range texts {
		literals[i], _ = json.Marshal(text)
	}
	return fmt.Sprintf(format, literals...)
}

func (b *tab) read(format string, texts ...string) string {
	b.Helper()
	text, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+script(format, texts...)+")"))
	b.must(err)
	return text
}

func (b *tab) until(what string, holds func() bool) {
	b.Helper()
	for start := time.Now(); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Since(start) > patience {
			b.shot("failure")
			b.Fatalf("waited in vain for %s\nalert: %s\nfaults: %s", what, b.text("#alert"), b.text("#faults"))
		}
	}
}

// await outlasts a navigation, during which a script may fail.
func (b *tab) await(format string, texts ...string) {
	b.Helper()
	condition := script(format, texts...)
	b.until(condition, func() bool {
		holds, _ := chromedp.Run(b.ctx, chromedp.Evaluate[bool]("Boolean("+condition+")"))
		return holds
	})
}

func (b *tab) text(selector string) string {
	b.Helper()
	return b.read(`document.querySelector(%s)?.textContent ?? ""`, selector)
}

// field is the selector of the control that edits a key.
func field(key string) string { return `[name="` + key + `"]` }

func (b *tab) value(key string) string {
	b.Helper()
	b.await(`document.querySelector(%s)`, field(key))
	return b.read(`document.querySelector(%s).value`, field(key))
}

// focus succeeds only on what is in sight and can take it.
func (b *tab) focus(selector string) {
	b.Helper()
	b.await(`(e => (e.focus(), document.activeElement === e && !e.readOnly))(document.querySelector(%s))`, selector)
}

func (b *tab) press(selector string) {
	b.Helper()
	b.focus(selector)
	b.do(chromedp.KeyEvent(kb.Enter))
}

// pressLabel presses the first button or fold in sight whose text starts so.
func (b *tab) pressLabel(label string) {
	b.Helper()
	b.await(`[...document.querySelectorAll("button, summary")].some(e => e.textContent.startsWith(%s) && (e.focus(), document.activeElement === e))`, label)
	b.do(chromedp.KeyEvent(kb.Enter))
}

// replace selects all of a control's text and pastes another over it.
func (b *tab) replace(selector, text string) {
	b.Helper()
	b.focus(selector)
	b.read(`document.activeElement.select()`)
	if text == "" {
		b.do(chromedp.KeyEvent(kb.Backspace))
		return
	}
	_, err := chromedp.Call(b.ctx, input.InsertText, input.InsertTextParams{Text: text})
	b.must(err)
}

// fill takes keys and values in turn.
func (b *tab) fill(pairs ...string) {
	b.Helper()
	for i := 0; i < len(pairs); i += 2 {
		selector, value := field(pairs[i]), pairs[i+1]
		b.focus(selector)
		if b.read(`document.activeElement.tagName`) != "SELECT" {
			b.replace(selector, value)
		} else if b.read(`(e => (e.value = %s, e.dispatchEvent(new Event("change")), e.value))(document.activeElement)`, value) != value {
			b.Fatalf("%s does not offer %q", pairs[i], value)
		}
	}
}

// choose answers the file dialog that was just opened.
func (b *tab) choose(paths ...string) {
	b.Helper()
	b.do(chromedp.SetUploadFiles(chromedp.CSS("#picker"), paths))
}

// settle waits for the reply to the last change, and returns the status.
func (b *tab) settle() string {
	b.Helper()
	b.await(`document.querySelector("#result-panel").ariaBusy === "false"`)
	return b.text("#status")
}

func (b *tab) wantComputed() {
	b.Helper()
	if status := b.settle(); !strings.HasPrefix(status, "Calculado") {
		b.Fatalf("status %q: %s", status, b.text("#faults"))
	}
}

// description returns what a screen reader says of a field after its label: its faults and its hint.
func (b *tab) description(key string) string {
	b.Helper()
	b.settle()
	return b.read(`document.querySelector(%s).getAttribute("aria-describedby").split(" ").map(id => document.getElementById(id).textContent)`, field(key))
}

func (b *tab) focused() string {
	b.Helper()
	return b.read(`document.activeElement.name || document.activeElement.id`)
}

// download returns the path of the file, which is moved aside so that its name stays free.
func (b *tab) download(format, name string) string {
	b.Helper()
	b.press(`[data-format="` + format + `"]`)
	path := filepath.Join(b.TempDir(), name)
	b.until("the download of "+name, func() bool {
		info, err := os.Stat(filepath.Join(b.downloads, name))
		return err == nil && info.Size() > 0 && os.Rename(filepath.Join(b.downloads, name), path) == nil
	})
	b.await(`!document.querySelector("#downloads [aria-busy=true]")`)
	return path
}

func (b *tab) wantIn(got string, wanted ...string) {
	b.Helper()
	for _, want := range wanted {
		if !strings.Contains(got, want) {
			b.Errorf("%q is not in:\n%.3000s", want, got)
		}
	}
}

// wantNames checks, in the browser's own accessibility tree, that every control has a name.
func (b *tab) wantNames(atLeast int) {
	b.Helper()
	tree, err := chromedp.Call(b.ctx, accessibility.GetFullAXTree, accessibility.GetFullAXTreeParams{})
	b.must(err)
	controls, roles := 0, []string{"textbox", "combobox", "button", "link", "tab", "tabpanel", "image"}
	for _, n := range tree.Nodes {
		if n.Ignored || n.Role == nil || !slices.Contains(roles, strings.Trim(string(n.Role.Value), `"`)) {
			continue
		}
		controls++
		if n.Name == nil || len(n.Name.Value) <= len(`""`) {
			b.Errorf("a %s has no name", n.Role.Value)
		}
	}
	if controls < atLeast {
		b.Errorf("found %d controls, want at least %d", controls, atLeast)
	}
}

func (b *tab) shot(name string) {
	b.Helper()
	if *screenshots == "" {
		return
	}
	picture, err := chromedp.Run(b.ctx, chromedp.CaptureScreenshot())
	b.must(err)
	b.must(os.WriteFile(filepath.Join(*screenshots, name+".png"), picture, 0o644))
}
