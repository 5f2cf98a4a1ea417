import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.json.JSONArray;

/** An app around QuickHost, with a line of standard input or output for each message. */
public class Main {
  public static void main(String[] arguments) throws Exception {
    PrintStream out = new PrintStream(System.out, true, "UTF-8");
    ExecutorService pool = Executors.newFixedThreadPool(4);
    List<String> aborted = new CopyOnWriteArrayList<>();
    QuickHost host = new QuickHost();

    host.register("device.getDeviceId", call -> call.resolve(Map.of("deviceId", "jvm-1")))
        .register("ui.toast", call -> call.resolve(null))
        .register("util.scan", call -> call.reject("cancelled", "the user went back"))
        .register("util.upload", call -> {
          call.progress(5, 10);
          call.resolve(Map.of("status", 201, "body", call.params.getString("file")));
        })
        .register("t.echo", call -> pool.execute(() -> call.resolve(call.args.opt(0))))
        .register("t.throws", call -> call.params.getInt("cents"))
        .register("t.nan", call -> call.resolve(Double.NaN))
        .register("t.nestedNan", call -> call.resolve(List.of(Double.NaN)))
        .register("t.foreign", call -> call.resolve(new Main()))
        .register("t.twice", call -> {
          call.resolve(1);
          call.resolve(2);
        })
        .register("t.wait", call -> call.onAbort(() -> aborted.add(call.params.optString("name"))))
        .register("t.watch", call -> {
          call.onAbort(() -> aborted.add(call.params.optString("name")));
          call.listen();
          call.emit(1);
          call.emit(2);
          if (call.params.optString("then").equals("end")) call.resolve(null);
          if (call.params.optString("then").equals("fail")) call.reject("denied", "the permission was taken away");
        })
        .register("t.aborted", call -> {
          call.resolve(new JSONArray(aborted));
          aborted.clear();
        })
        .register("t.more", call -> {
          host.register("t.late", late -> late.resolve("late"));
          call.resolve(null);
        })
        .register("t.close", call -> host.close());

    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
    for (String line; (line = in.readLine()) != null; ) host.receive(line, out::println);
    pool.shutdown();
  }
}
