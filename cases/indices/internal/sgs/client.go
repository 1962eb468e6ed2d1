// Package sgs is a client of the Banco Central's series service, and a reader
// of the files that the service and its site export.
package sgs

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"strings"
	"time"

	"laudo/engine/calendar"
)

const (
	attempts     = 5
	firstBackoff = time.Second            // doubles at each try
	pause        = 300 * time.Millisecond // the service rejects back-to-back requests
	timeout      = 60 * time.Second
	maxReply     = 8 << 20 // ten years of a daily series are about 250 kB
)

// Client fetches series one request at a time. It has no default address.
type Client struct {
	// Sleep waits, or returns the context's error; nil uses the real clock.
	Sleep func(context.Context, time.Duration) error
	// Notify, if set, is told in Portuguese of each window and each retry.
	Notify func(string)

	base  url.URL
	http  *http.Client
	asked bool
}

// New returns a client of the service at address. An address with no path gets
// the service's own, /dados/serie.
func New(address string) (*Client, error) {
	u, err := url.Parse(strings.TrimSpace(address))
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "" || u.RawQuery != "" {
		return nil, fmt.Errorf("o endereço %q não serve: espera-se um como https://servidor/dados/serie", address)
	}
	u.Path = strings.TrimRight(u.Path, "/")
	if u.Path == "" {
		u.Path = "/dados/serie"
	}
	return &Client{base: *u, http: &http.Client{
		Timeout: timeout,
		// Figures are taken from the address given and from no other.
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}}, nil
}

// Host returns the server's name, with its port if the address has one.
func (c *Client) Host() string { return c.base.Host }

// Fetch returns the rows of a series from one day to another, both included.
// A series not known to be daily is asked for whole, and by windows only if
// the service refuses that.
func (c *Client) Fetch(ctx context.Context, code int, from, to calendar.Date, daily bool) ([]Row, error) {
	if !daily {
		rows, err := c.retry(ctx, code, from, to)
		if !errors.Is(err, errTooWide) {
			return rows, err
		}
	}
	var all []Row
	for from <= to {
		end := min(from.AddMonths(120)-1, to)
		c.notify("de %s a %s", from, end)
		rows, err := c.retry(ctx, code, from, end)
		if err != nil {
			return nil, err
		}
		all = append(all, rows...)
		from = end + 1
	}
	return all, nil
}

func (c *Client) retry(ctx context.Context, code int, from, to calendar.Date) ([]Row, error) {
	wait := pause
	for attempt := 1; ; attempt++ {
		if c.asked {
			if err := c.sleep(ctx, wait); err != nil {
				return nil, err
			}
		}
		c.asked = true
		rows, err := c.get(ctx, code, from, to)
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		var f failure
		if !errors.As(err, &f) || !f.transient {
			return rows, err
		}
		if attempt == attempts {
			return nil, fmt.Errorf("%w (%d tentativas)", err, attempts)
		}
		wait = firstBackoff << (attempt - 1)
		c.notify("%s; nova tentativa em %s", f.reason, wait)
	}
}

func (c *Client) get(ctx context.Context, code int, from, to calendar.Date) ([]Row, error) {
	u := c.base
	u.Path += fmt.Sprintf("/bcdata.sgs.%d/dados", code)
	u.RawQuery = fmt.Sprintf("formato=json&dataInicial=%s&dataFinal=%s", from, to)
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, u.String(), nil)
	if err != nil {
		return nil, err
	}
	request.Header.Set("Accept", "application/json")
	request.Header.Set("User-Agent", "laudo")
	reply, err := c.http.Do(request)
	if err != nil {
		return nil, c.unreachable(err)
	}
	defer reply.Body.Close()
	body, err := io.ReadAll(io.LimitReader(reply.Body, maxReply+1))
	if err != nil {
		return nil, c.unreachable(err)
	}
	if len(body) > maxReply {
		return nil, failure{fmt.Sprintf("a resposta passa de %d MB", maxReply>>20), false}
	}
	return readReply(reply.StatusCode, body)
}

func (c *Client) unreachable(err error) error {
	var urlErr *url.Error
	if errors.As(err, &urlErr) {
		err = urlErr.Err
	}
	var netErr net.Error
	if errors.As(err, &netErr) && netErr.Timeout() {
		return failure{c.Host() + " não respondeu a tempo", true}
	}
	return failure{fmt.Sprintf("a conexão com %s falhou (%v)", c.Host(), err), true}
}

func (c *Client) notify(format string, args ...any) {
	if c.Notify != nil {
		c.Notify(fmt.Sprintf(format, args...))
	}
}

func (c *Client) sleep(ctx context.Context, d time.Duration) error {
	if c.Sleep != nil {
		return c.Sleep(ctx, d)
	}
	select {
	case <-time.After(d):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
