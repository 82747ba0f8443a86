package org.reajuste.engine.provision;

import org.reajuste.engine.text.Keyword;

/** Whether a change of prices is measured by a formula on indices or by verified invoices. */
public enum Method implements Keyword {
    FORMULA,
    INVOICES
}
