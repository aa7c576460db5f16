package lcdgate.support.frontend.internal;

import java.io.IOException;
import lcdgate.support.frontend.DisplayConfigurations;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.SynchronousConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Ends the screens of a display that is deleted while core is not there to tell of it. */
@Component
public final class DisplayDeletions implements SynchronousConfigurationListener {
  private final NoticeboardComponent board;
  private final DisplayConfigurations configurations;

  @Activate
  public DisplayDeletions(
      @Reference NoticeboardComponent board, @Reference ConfigurationAdmin admin) {
    this.board = board;
    this.configurations = new DisplayConfigurations(admin);
  }

  @Override
  public void configurationEvent(ConfigurationEvent event) {
    if (event.getType() == ConfigurationEvent.CM_DELETED
        && DisplayConfigurations.FACTORY_PID.equals(event.getFactoryPid())) {
      try {
        board.forgetAbsentExcept(configurations.ids());
      } catch (IOException e) {
        throw new IllegalStateException("the displays' configurations cannot be listed", e);
      }
    }
  }
}
