import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;

/**
 * The native side of quick-dispatch's channel, wire version 1. Copy this file into an Android app, and add your
 * package's name. It needs only org.json, which Android has. docs/channel.md shows how to join it to a WebView.
 *
 * <p>Make one for each WebView. Any thread may use it. Handlers run on the thread that calls {@link #receive}.
 */
public final class QuickHost {
  /** Takes text to the page. It is called from whichever thread answers, and must keep the order and not block. */
  public interface Page {
    void send(String text);
  }

  /** Serves one API. It answers through the call, now or later. What it throws fails the call. */
  public interface Handler {
    void handle(Call call) throws Exception;
  }

  private static final int VERSION = 1;

  private final Map<String, Handler> handlers = new TreeMap<>();
  private final Map<Long, Call> running = new HashMap<>();
  private String link;
  private Page page;

  /** Offers an API, such as "pay.charge". A page that is linked already is told of it. */
  public synchronized QuickHost register(String api, Handler handler) {
    handlers.put(api, handler);
    if (link != null) welcome();
    return this;
  }

  /** Takes one text from the page, whose origin the caller has checked. Answers go to {@code sender}. */
  public void receive(String text, Page sender) {
    JSONObject message = parse(text);
    Object name = message.opt("link");
    Object id = message.opt("id");
    if (!(name instanceof String) || ((String) name).isEmpty() || ((String) name).length() > 64) return;
    String type = message.optString("quick");
    boolean hasId = id instanceof Integer || id instanceof Long;

    // The app's code runs outside the lock, so that it may wait for a thread that is answering.
    List<Call> aborted = new ArrayList<>();
    Call started = null;
    synchronized (this) {
      if (type.equals("hello")) {
        if (link != null && !link.equals(name)) {
          aborted = takeAll();
          send("bye", "replaced", true);
        }
        link = (String) name;
        page = sender;
        welcome();
      } else if (!name.equals(link)) {
        // The caller is linked to an earlier host, and would wait for ever.
        if (type.equals("call")) sender.send(object("quick", "bye", "link", name).toString());
      } else if (type.equals("bye")) {
        aborted = takeAll();
      } else if (type.equals("abort") && hasId) {
        Call call = running.remove(((Number) id).longValue());
        if (call != null) aborted.add(call);
      } else if (type.equals("call") && hasId && !running.containsKey(((Number) id).longValue())) {
        started = new Call(((Number) id).longValue(), message);
        running.put(started.id, started);
      }
    }
    for (Call call : aborted) call.abort();
    if (started != null) started.run();
  }

  /** Aborts all that is under way, and tells the page. Call it when the WebView goes. */
  public void close() {
    List<Call> aborted;
    synchronized (this) {
      aborted = takeAll();
      if (link != null) send("bye");
      link = null;
      page = null;
    }
    for (Call call : aborted) call.abort();
  }

  /** One call or listener. Once it has ended or was aborted, further answers are dropped. */
  public final class Call {
    /** The page's parameters. They are not validated here. Empty if the first argument is no object. */
    public final JSONObject params;
    /** All arguments, of which the parameters are the first. */
    public final JSONArray args;

    private final long id;
    private final String api;
    private final Handler handler;
    private final boolean wantsProgress;
    private final List<Runnable> onAbort = new ArrayList<>();
    private boolean isListening;
    private boolean isAborted;

    private Call(long id, JSONObject message) {
      this.id = id;
      api = message.opt("api") instanceof String ? message.optString("api") : "";
      handler = handlers.get(api);
      wantsProgress = message.optBoolean("progress");
      args = message.optJSONArray("args");
      JSONObject first = args == null ? null : args.optJSONObject(0);
      params = first == null ? new JSONObject() : first;
    }

    /** Answers with a JSONObject, a JSONArray, a Map, a List, text, a number, a boolean or null. It ends a listener. */
    public void resolve(Object value) {
      synchronized (QuickHost.this) {
        if (isListening) reply(true, "end");
        else reply(true, "result", "value", value);
      }
    }

    /** Fails the call or the listener. {@code kind} is that of a QuickError: "cancelled", "denied", "host"… */
    public void reject(String kind, String reason) {
      synchronized (QuickHost.this) {
        reply(true, isListening ? "end" : "error", "error", object("kind", kind, "message", api + ": " + reason));
      }
    }

    /** Makes this call a listener, and tells the page that it is registered. */
    public void listen() {
      synchronized (QuickHost.this) {
        if (!isListening) reply(false, "result", "listening", true);
        isListening = true;
      }
    }

    /** Fires the listener. */
    public void emit(Object value) {
      listen();
      reply(false, "emit", "value", value);
    }

    /** Tells how many bytes of util.upload have been sent. */
    public void progress(long loaded, long total) {
      if (wantsProgress) reply(false, "progress", "loaded", loaded, "total", total);
    }

    /** Runs when the page aborts the call, ends the listener or goes away; at once if it has already. */
    public void onAbort(Runnable cleanUp) {
      synchronized (QuickHost.this) {
        if (!isAborted) {
          onAbort.add(cleanUp);
          return;
        }
      }
      cleanUp.run();
    }

    private void run() {
      try {
        if (args == null) reject("invalid-params", "the message has no list of args");
        else if (handler == null) reject("unsupported", "the app has no handler for it");
        else handler.handle(this);
      } catch (Exception | StackOverflowError failure) {
        reject("host", failure.toString());
        abort();
      }
    }

    private void abort() {
      synchronized (QuickHost.this) {
        if (isAborted) return;
        isAborted = true;
      }
      for (Runnable cleanUp : onAbort) {
        try {
          cleanUp.run();
        } catch (RuntimeException failure) {
          // One faulty handler must not keep the others from being freed.
          failure.printStackTrace();
        }
      }
    }

    private void reply(boolean isLast, String type, Object... fields) {
      synchronized (QuickHost.this) {
        if (running.get(id) != this) return;
        String text;
        try {
          text = object(fields).put("quick", type).put("link", link).put("id", id).toString();
          // Android's org.json gives null for what it cannot write.
          if (text == null) throw new JSONException("it holds a number that is not finite");
        } catch (JSONException | IllegalArgumentException | StackOverflowError failure) {
          reject("invalid-result", "JSON cannot carry the value: " + failure);
          abort();
          return;
        }
        if (isLast) running.remove(id);
        page.send(text);
      }
    }
  }

  private void welcome() {
    send("welcome", "version", VERSION, "apis", new JSONArray(handlers.keySet()));
  }

  private void send(String type, Object... fields) {
    try {
      page.send(object(fields).put("quick", type).put("link", link).toString());
    } catch (JSONException impossible) {
      throw new AssertionError(impossible);
    }
  }

  private List<Call> takeAll() {
    List<Call> calls = new ArrayList<>(running.values());
    running.clear();
    return calls;
  }

  /** Builds an object from names and values in turn. A null value is left out. */
  private static JSONObject object(Object... fields) {
    JSONObject object = new JSONObject();
    for (int at = 0; at < fields.length; at += 2) {
      Object value = fields[at + 1];
      if (value == null) continue;
      Object wrapped = JSONObject.wrap(value);
      if (wrapped == null) throw new IllegalArgumentException(value.getClass().getName());
      try {
        object.put((String) fields[at], wrapped);
      } catch (JSONException failure) {
        throw new IllegalArgumentException(failure.getMessage());
      }
    }
    return object;
  }

  /** Gives an empty object for what is no JSON object. The parser recurses, so deep nesting overflows the stack. */
  private static JSONObject parse(String text) {
    try {
      return new JSONObject(text);
    } catch (JSONException | RuntimeException | StackOverflowError garbage) {
      return new JSONObject();
    }
  }
}
