// Package browser drives real Chromium for the tests of the HTML pages.
package browser

import (
	"context"
	"math"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"

	"rulecheck/internal/testkit"
)

// Tab is a browser tab. A console error, or a request for anything but a page
// that the test went to, fails the test.
type Tab struct {
	t   *testing.T
	ctx context.Context
}

// Open starts Chromium, or skips the test if there is none.
func Open(t *testing.T) *Tab {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(testkit.Tool(t, "chromium", "chromium-browser", "google-chrome")),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true), chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND"))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	limit := timeLeft(t)
	options = append(options, chromedp.StartTimeout(limit), chromedp.WSURLReadTimeout(limit))
	ctx, stopTimer := context.WithTimeout(context.Background(), limit)
	ctx, stopBrowser := chromedp.NewExecAllocator(ctx, options...)
	ctx, stopTab := chromedp.NewContext(ctx)
	console, requests := chromedp.Console(ctx), chromedp.Events(ctx, network.RequestWillBeSent)
	var watchers sync.WaitGroup
	watchers.Go(func() {
		for message, err := range console {
			if err == nil {
				t.Errorf("the console shows: %s", message)
			}
		}
	})
	watchers.Go(func() {
		for request, err := range requests {
			if err == nil && !strings.HasPrefix(request.Request.URL, "data:") && (request.Type != network.ResourceTypeDocument || !strings.HasPrefix(request.Request.URL, "file:")) {
				t.Errorf("the page requested %s", request.Request.URL)
			}
		}
	})
	t.Cleanup(func() {
		stopTab()
		stopBrowser()
		stopTimer()
		watchers.Wait()
	})
	return &Tab{t, ctx}
}

// timeLeft is nearly all that "go test -timeout" allows, so that a slow machine
// meets no other limit. The rest is for closing a browser that hangs.
func timeLeft(t *testing.T) time.Duration {
	deadline, limited := t.Deadline()
	if !limited {
		return math.MaxInt64
	}
	return time.Until(deadline) / 20 * 19
}

// Do runs actions.
func (tab *Tab) Do(actions ...chromedp.Action[chromedp.Void]) {
	tab.t.Helper()
	testkit.Must(tab.t, chromedp.Do(tab.ctx, actions...))
}

// Go opens a file.
func (tab *Tab) Go(path string) { tab.Do(chromedp.Navigate("file://" + path)) }

// Eval returns the value of an expression, as a string.
func (tab *Tab) Eval(expression string) string {
	tab.t.Helper()
	value, err := chromedp.Run(tab.ctx, chromedp.Evaluate[string]("String("+expression+")"))
	testkit.Must(tab.t, err)
	return value
}

// Visible returns the text of the elements that match and can be seen.
func (tab *Tab) Visible(selector string) []string {
	tab.t.Helper()
	joined := tab.Eval(`[...document.querySelectorAll("` + selector + `")].filter(e => e.checkVisibility()).map(e => e.innerText).join("\n\n\n")`)
	if joined == "" {
		return nil
	}
	return strings.Split(joined, "\n\n\n")
}

// FitsAPhone fails the test if the page scrolls sideways on a narrow screen.
func (tab *Tab) FitsAPhone() {
	tab.t.Helper()
	tab.Do(chromedp.EmulateViewport(360, 740))
	testkit.Equal(tab.t, "true", tab.Eval("document.documentElement.scrollWidth <= 360"))
}

// Download runs actions that save a file of a given name, and returns its path.
func (tab *Tab) Download(name string, actions ...chromedp.Action[chromedp.Void]) string {
	tab.t.Helper()
	folder := tab.t.TempDir()
	_, err := chromedp.Call(tab.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: folder})
	testkit.Must(tab.t, err)
	tab.Do(actions...)
	path := filepath.Join(folder, name)
	for tab.ctx.Err() == nil {
		if info, err := os.Stat(path); err == nil && info.Size() > 0 {
			return path
		}
		time.Sleep(20 * time.Millisecond)
	}
	tab.t.Fatalf("the page did not save %s", name)
	return ""
}

// DisableScripts turns off the pages' own scripts.
func (tab *Tab) DisableScripts() {
	tab.t.Helper()
	_, err := chromedp.Call(tab.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	testkit.Must(tab.t, err)
}
