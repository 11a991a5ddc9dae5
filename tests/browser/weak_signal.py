"""The network between a phone and the test's server, which a test can cut."""

import http.client
import threading
from contextlib import closing, contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


class Relay(BaseHTTPRequestHandler):
    def do_GET(self):
        signal = self.server
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        if not signal.on:
            return
        with closing(http.client.HTTPConnection("127.0.0.1", signal.target_port)) as connection:
            connection.request(self.command, self.path, body, dict(self.headers))
            reply = connection.getresponse()
            content = reply.read()
        if signal.replies_to_drop and b'"key"' in body:
            signal.replies_to_drop -= 1
            signal.on = False
            return
        self.send_response_only(reply.status)
        for name, value in reply.getheaders():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(content)

    do_POST = do_GET


class Signal(ThreadingHTTPServer):
    """Unlike the browser's own offline switch, it cuts off a service worker too."""

    on = True
    # The server takes entries, but the signal goes before its reply arrives.
    replies_to_drop = 0

    def handle_error(self, request, client_address):
        """Either end may go away, and that is what is being tested."""


@contextmanager
def signal_to(port):
    with Signal(("127.0.0.1", 0), Relay) as signal:
        signal.target_port, signal.url = port, f"http://127.0.0.1:{signal.server_port}"
        threading.Thread(target=signal.serve_forever, daemon=True).start()
        yield signal
        signal.shutdown()
