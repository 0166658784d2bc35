package dev.smartbox.testbed.rig;

import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One PostgreSQL for all tests, started on first use, so that a test's H2 half runs even without it. */
public final class PostgresExtension implements BeforeAllCallback, BeforeEachCallback {
    private ExtensionContext context;

    @Override
    public void beforeAll(ExtensionContext context) {
        this.context = context;
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        this.context = context;
    }

    /** The cluster, running, even if an earlier test left it stopped. */
    public PostgresCluster cluster() {
        PostgresCluster cluster = Needs.shared(context, PostgresCluster.class, PostgresCluster::quick);
        cluster.start();
        return cluster;
    }

    public PostgresDatabase newDatabase() {
        return cluster().newDatabase();
    }
}
