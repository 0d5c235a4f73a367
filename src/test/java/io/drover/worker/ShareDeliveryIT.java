package io.drover.worker;

import io.drover.client.Backlog;

class ShareDeliveryIT extends DeliveryChecks {
    @Override
    String intake() {
        return "share";
    }

    @Override
    long lag() {
        return Backlog.ofShareGroup(fleet.admin(), fleet.group(), fleet.topics().requests());
    }
}
