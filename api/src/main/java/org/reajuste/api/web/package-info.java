/** The web workbench. The browser keeps the contract and its files, and sends them with each request. */
@NullMarked
package org.reajuste.api.web;

import org.jspecify.annotations.NullMarked;
