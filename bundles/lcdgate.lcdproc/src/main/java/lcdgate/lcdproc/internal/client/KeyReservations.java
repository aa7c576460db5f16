package lcdgate.lcdproc.internal.client;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdgate.lcdproc.internal.protocol.ClientLimits;
import lcdgate.lcdproc.internal.protocol.Refusal;

/** A client's key reservations. The modules have no keys, so these only decide the replies. */
public final class KeyReservations {
  private final Client client;
  private final Map<String, Boolean> exclusive = new HashMap<>();

  KeyReservations(Client client) {
    this.client = client;
  }

  public void add(List<String> words) {
    Refusal.unless(!words.isEmpty(), "Usage: client_add_key [-exclusively|-shared] {<key>}+");
    String option = words.get(0).startsWith("-") ? words.get(0) : "";
    boolean alone = option.equals("-exclusively");
    if (!alone && !option.isEmpty() && !option.equals("-shared")) {
      client.complain("Invalid option: " + option);
    }
    for (String key : words.subList(option.isEmpty() ? 0 : 1, words.size())) {
      if (client.port().clients().stream().anyMatch(other -> other.keys().bars(key, alone))) {
        client.complain("Could not reserve key \"" + key + '"');
      } else if (!exclusive.containsKey(key)) {
        Refusal.unlessBelow(exclusive.size(), ClientLimits.KEYS_PER_CLIENT, "keys for a client");
        client.hold(Client.costOf(key));
        exclusive.put(key, alone);
      }
    }
    client.succeed();
  }

  public void delete(List<String> words) {
    Refusal.unless(!words.isEmpty(), "Usage: client_del_key {<key>}+");
    for (String key : words) {
      if (exclusive.remove(key) != null) {
        client.hold(-Client.costOf(key));
      }
    }
    client.succeed();
  }

  private boolean bars(String key, boolean wantedAlone) {
    Boolean heldAlone = exclusive.get(key);
    return heldAlone != null && (heldAlone || wantedAlone);
  }
}
