package bundle

import (
	"encoding/json"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"sponsorbook/cmd/internal/tool"
)

// webKit is Safari's engine, in WebKitGTK's small browser, through its WebDriver.
type webKit struct {
	*testing.T
	session string
}

func startWebKit(t *testing.T) *webKit {
	program, screen := tool.Need(t, "WebKitWebDriver"), tool.Need(t, "xvfb-run")
	address := launch(t, newHome(t), []string{"WEBKIT_DISABLE_COMPOSITING_MODE=1", "NO_AT_BRIDGE=1"}, screen,
		"--auto-servernum", program, "--port=PORT")
	w := &webKit{t, "http://" + address + "/session"}
	var started struct{ SessionID string }
	must(t, json.Unmarshal(w.post("", `{"capabilities": {}}`), &started))
	w.session += "/" + started.SessionID
	return w
}

func (w *webKit) post(path, body string) json.RawMessage {
	w.Helper()
	client := http.Client{Timeout: 3 * time.Minute, Transport: &http.Transport{}} // with no proxy
	response, err := client.Post(w.session+path, "application/json", strings.NewReader(body))
	must(w.T, err)
	text, err := io.ReadAll(response.Body)
	must(w.T, err)
	must(w.T, response.Body.Close())
	var reply struct{ Value json.RawMessage }
	if response.StatusCode != http.StatusOK || json.Unmarshal(text, &reply) != nil {
		w.Fatalf("%s: %s", path, text)
	}
	return reply.Value
}

func (w *webKit) open(address string) { w.post("/url", `{"url": `+quoted(address)+`}`) }

func (w *webKit) eval(expression string) (text string) {
	must(w.T, json.Unmarshal(w.post("/execute/sync", `{"args": [], "script": `+quoted("return "+expression)+`}`),
		&text))
	return text
}

func (w *webKit) choose(path string) {
	var chooser struct {
		ID string `json:"element-6066-11e4-a52e-4f735466cecf"`
	}
	must(w.T, json.Unmarshal(w.post("/element", `{"using": "css selector", "value": "#files"}`), &chooser))
	w.post("/element/"+chooser.ID+"/value", `{"text": `+quoted(path)+`}`)
}
