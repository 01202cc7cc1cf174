package main

import (
	"encoding/json"
	"runtime/debug"
	"syscall/js"

	"sponsorbook/cmd/internal/session"
)

// main offers the worker one function, and stays for its calls.
func main() {
	debug.SetGCPercent(200) // a worker has one thread, so each collection is a pause
	var s session.Session
	js.Global().Set("sponsorbook", js.FuncOf(func(_ js.Value, args []js.Value) any {
		return serve(&s, args[0].String(), args[1], args[2])
	}))
	select {}
}

// serve takes a request as JSON, its files' bytes, and a function to tell of progress.
func serve(s *session.Session, text string, files, progress js.Value) js.Value {
	var request session.Request
	reply := session.Reply{State: session.Failed}
	if err := json.Unmarshal([]byte(text), &request); err == nil {
		request.Read = func(k int) []byte {
			data := make([]byte, files.Index(k).Length())
			js.CopyBytesToGo(data, files.Index(k))
			return data
		}
		request.Progress = func(done float64) { progress.Invoke(done) }
		reply = s.Do(&request)
	}
	encoded, _ := json.Marshal(reply) // it holds only texts and flags
	out := js.Global().Get("JSON").Call("parse", string(encoded))
	if reply.Data != nil {
		out.Set("data", js.Global().Get("Uint8Array").New(len(reply.Data)))
		js.CopyBytesToJS(out.Get("data"), reply.Data)
	}
	return out
}
